package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One place in one tree. Extend {@link Leaf}, {@link Condition}, {@link Decorator} or {@link Control}.
 *
 * <p>A node is wired when its tree is built and set up before the first tick. Each run is then one {@link #initialise},
 * one {@link #update} per tick, and exactly one {@link #terminate}, however the run ends. Closing the tree shuts it
 * down. The methods that return this node describe it, and are for use before the tree is built.
 */
public abstract class Node extends PortOwner {
    static final int STATUS_BITS = 3;
    static final Status[] STATUSES = Status.values();

    /** In {@link #activity}: the node itself runs. */
    static final int SELF = 1;

    /** In {@link #activity}: added for each running child. */
    static final int CHILD = 2;

    /** The id of a node that no tree has seen yet. */
    static final int UNUSED = -2;

    /** The id of a node that was wired, or was pruned. */
    static final int OUTSIDE = -1;

    private static final int FAILED = Status.FAILURE.ordinal();
    private static final Node[] NO_CHILDREN = {};

    // A large tree ticks as fast as it passes through the caches, so what few nodes need belongs in Extras.

    /** The last tick's stamp and the status; a number because storing a reference costs a collector barrier. */
    long result;

    /** Zero when neither this node nor a child runs, so that finishing need not visit the children. */
    int activity;

    /** The way straight to {@link #update}; {@link CallSites#NONE} if anything else must hear of a tick. */
    byte site;

    boolean hooked;
    boolean started;
    boolean setUp;
    int id = UNUSED;
    Node[] children = NO_CHILDREN;

    @Nullable
    Node parent;

    @Nullable
    Tree tree;

    @Nullable
    Extras extras;

    @Nullable
    String type;

    Scope scope = Scope.ROOT;
    List<Client> clients = List.of();
    private @Nullable String name;
    private String file = "";
    private int line;

    Node() {}

    /** Asks for handles to keys that are not ports. Called once, when the tree is built; it must start nothing. */
    protected void wire(Wiring wiring) {}

    /** Acquires what the node needs for its whole life. Called once, before its first tick; it may block. */
    protected void setup() {}

    /** Begins a run, just before its first {@link #update}. */
    protected void initialise(Tick tick) {}

    /** Takes one short step, without blocking. During the first step of a run {@link #isRunning()} is false. */
    protected abstract Status update(Tick tick);

    /** Ends a run. Whatever {@link #initialise} started is stopped here. Running children were halted before. */
    protected void terminate(Outcome outcome) {}

    /** The run is suspended: no update comes before {@link #resume}, though a halt may. */
    protected void pause() {}

    /** A suspended run goes on. */
    protected void resume() {}

    /** Releases what {@link #setup} acquired. Called once, when the tree is closed or the node pruned. */
    protected void shutdown() {}

    /** Says why the last update answered as it did. Called only when somebody looks, so keep values, not words. */
    protected String explain() {
        return "";
    }

    /** Passes everything that the node remembers between ticks through {@code state}. */
    protected void keep(State state) {}

    /** Makes a timer for this node; keep it in a field. */
    protected final Timer timer() {
        Timer timer = new Timer(this);
        Extras more = extras();
        more.timers = Lists.plus(more.timers, timer);
        return timer;
    }

    /**
     * Counts work, in node ticks, against {@link Tree#MAX_WORK}, and throws past it. Call it for heavy steps, and on
     * each round of a loop that ticks children again within one update.
     */
    public final void spend(int nodeTicks) {
        if (tree != null) {
            tree.tick.spend(Math.max(nodeTicks, 0));
        }
    }

    /** Names it in the operator's words, for logs and pictures. Names need not be unique. */
    public final Node named(String name) {
        this.name = Objects.requireNonNull(name);
        return this;
    }

    /** Gives a port a literal such as {@code "2.5"} or a key such as {@code "{speed}"}, as a mission file would. */
    public final Node with(String attribute, String text) {
        requireUnbuilt();
        putAttribute(attribute, text);
        return this;
    }

    /** Binds a port to a key. */
    public final Node with(String attribute, Key<?> key) {
        return with(attribute, "{" + key.path() + "}");
    }

    /** Records where it was written, for messages. */
    public final Node at(String file, int line) {
        this.file = file;
        this.line = line;
        return this;
    }

    /** Declares a client whose handles it uses, so that checks and pictures know its keys. */
    public final Node using(Client client) {
        if (!clients.contains(client)) {
            clients = Lists.plus(clients, client);
        }
        return this;
    }

    /**
     * Makes it hold a named resource while it runs. Starting first halts any other holder that is not above it; the
     * displaced node fails if it is ticked again before the resource is let go.
     */
    public final Node claim(String resource) {
        describing().claim(resource);
        return this;
    }

    /** Supplies its {@link #reason()}, which is how a lambda leaf gets one. */
    public final Node because(Supplier<String> reason) {
        describing().reason = reason;
        return this;
    }

    /** Attaches a test that can answer for the node, in place of any earlier one of that kind. */
    public final Node guard(PreCondition kind, BooleanSupplier test) {
        describing().guard(kind, test, null);
        return this;
    }

    /** As {@link #guard(PreCondition, BooleanSupplier)}, with words for the node's reason when the test answers. */
    public final Node guard(PreCondition kind, BooleanSupplier test, Supplier<String> reason) {
        describing().guard(kind, test, reason);
        return this;
    }

    /** Attaches an action to the end of its runs, in place of any earlier one for that moment. */
    public final Node after(PostCondition moment, Runnable action) {
        describing().after(moment, action);
        return this;
    }

    /** Adds a step to its wiring, after its own {@link #wire}. */
    public final Node onWire(Consumer<Wiring> step) {
        Extras more = describing();
        more.wiringSteps = Lists.plus(more.wiringSteps, step);
        return this;
    }

    /** Its kind. */
    public abstract Kind kind();

    /** Its position in a depth-first walk of its tree, from 0; negative outside a tree. Edits renumber it. */
    public final int id() {
        return id;
    }

    /** Its name, or else its type. */
    public final String name() {
        return name != null ? name : type();
    }

    /** Its id in the palette, or else the simple name of its class. */
    public final String type() {
        if (type == null) {
            String simple = getClass().getSimpleName();
            type = simple.isEmpty() ? getClass().getSuperclass().getSimpleName() : simple;
        }
        return type;
    }

    /** The mission file that it came from; empty for a node made in Java. */
    public final String file() {
        return file;
    }

    /** Its line in that file, from 1; 0 if there is none. */
    public final int line() {
        return line;
    }

    /** The names from the root down to it, joined by slashes. */
    public final String path() {
        Deque<String> names = new ArrayDeque<>();
        for (Node node = this; node != null; node = node.parent) {
            names.push(node.name());
        }
        return String.join("/", names);
    }

    /** The node above it; null for a root. */
    public final @Nullable Node parent() {
        return parent;
    }

    /** Its children, in order. */
    public final List<Node> children() {
        return List.of(children);
    }

    /** The scope in which it looks keys up, once its tree is built. */
    public final Scope scope() {
        return scope;
    }

    /** The clients through which it reaches the blackboard, each with its declared keys. */
    public final List<Client> clients() {
        return clients;
    }

    /** The resources that it holds while it runs. */
    public final List<String> claims() {
        List<String> resources = new ArrayList<>();
        if (extras != null) {
            extras.claims.forEach(claim -> resources.add(claim.resource));
        }
        return resources;
    }

    /** The kinds of guard that are attached to it. */
    public final Set<PreCondition> guards() {
        return extras == null ? Set.of() : extras.guardKinds();
    }

    /** The moments that have an action attached. */
    public final Set<PostCondition> actions() {
        return extras == null ? Set.of() : extras.actionMoments();
    }

    /** Its last answer; IDLE if it was never ticked or has been halted since. See {@link #lastTick()} for how old. */
    public final Status status() {
        return STATUSES[(int) result & ((1 << STATUS_BITS) - 1)];
    }

    /** The number of the tick in which it last answered; 0 if it never did. */
    public final long lastTick() {
        return result >>> STATUS_BITS;
    }

    /** Whether it answered RUNNING and has not ended since. */
    public final boolean isRunning() {
        return (activity & SELF) != 0;
    }

    /** Why it has its status, in plain words put together now; empty if it has nothing to add. */
    public final String reason() {
        if (extras != null) {
            return extras.reason();
        }
        return status() == Status.IDLE ? "" : explain();
    }

    @Override
    public String toString() {
        return name();
    }

    final Status settle(Status status, Tick tick) {
        // A guard that fails is most of a reactive tree's work, and this makes one a twentieth faster.
        if (status == Status.FAILURE && activity == 0) {
            result = tick.stamp | FAILED;
            return Status.FAILURE;
        }
        if (status == null) {
            throw Lifecycle.badAnswer(null);
        }
        if (status == Status.RUNNING ? !isRunning() : activity != 0 || status == Status.IDLE) {
            change(status, tick);
        }
        result = tick.stamp | status.ordinal();
        return status;
    }

    private void change(Status status, Tick tick) {
        if (status == Status.IDLE) {
            throw Lifecycle.badAnswer(status);
        }
        if (status != Status.RUNNING) {
            Lifecycle.haltChildren(this, -1, tick);
        }
        markRunning(status == Status.RUNNING);
    }

    final void markRunning(boolean running) {
        if (running != isRunning()) {
            activity ^= SELF;
            if (parent != null) {
                parent.activity += running ? CHILD : -CHILD;
            }
        }
    }

    final void setStatus(Status status) {
        result = (lastTick() << STATUS_BITS) | status.ordinal();
    }

    final void adopt(List<? extends Node> nodes) {
        if (!nodes.isEmpty()) {
            children = List.copyOf(nodes).toArray(NO_CHILDREN);
        }
    }

    Scope scopeBelow() {
        return scope;
    }

    final boolean hasStandIn() {
        return extras != null && extras.standIn != null;
    }

    final boolean isAbove(Node other) {
        for (Node node = other.parent; node != null; node = node.parent) {
            if (node == this) {
                return true;
            }
        }
        return false;
    }

    /** What is wrong with having this many children, or null. */
    abstract @Nullable BuildFault childCountFault(int count);

    final Extras extras() {
        if (extras == null) {
            extras = new Extras(this);
        }
        return extras;
    }

    private Extras describing() {
        requireUnbuilt();
        return extras();
    }

    private void requireUnbuilt() {
        if (tree != null) {
            throw new IllegalStateException(path() + " is already in a tree. Describe a node before building it in.");
        }
    }
}
