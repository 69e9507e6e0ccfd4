package dev.tiller.bt.explore;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.Status;
import dev.tiller.bt.Timer;
import dev.tiller.bt.Tree;
import dev.tiller.bt.explore.Exploration.Choice;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.nodes.Nodes;
import dev.tiller.bt.script.Oracle;
import dev.tiller.bt.script.ScriptNodes;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A real tree, with everything around it that could go more than one way decided by {@link Choices}. */
final class World implements Oracle {
    private static final Status[] ANSWERS = {Status.SUCCESS, Status.FAILURE, Status.RUNNING};
    private static final Set<String> FIXED_LEAVES =
            Set.of("AlwaysSuccess", "AlwaysFailure", "AlwaysRunning", "Sleep", "WaitSeconds");
    private static final Set<String> LAMBDA_NODES = Set.of("Guard", "ForEach");
    private static final Set<String> TIME_PORTS = Set.of("msec", "delay_msec", "seconds", "hz");

    final Choices choices = new Choices();
    final Scripting scripting;
    final Tree tree;

    /** Why some behaviour of the real mission may be missing from this one. */
    final Set<String> gaps = new LinkedHashSet<>();

    private final KeyRoles roles;
    private final Unknowns unknowns;
    private final Assumptions assumptions = new Assumptions();
    private final Set<Timer> countingOn = new HashSet<>();
    private final List<Map<String, String>> portKeys = new ArrayList<>();
    private @Nullable List<Choice> diary;
    private boolean built;

    World(Function<Scripting, Node> root, Scripting language, Blackboard board, Collection<String> inputs) {
        scripting = language.withOracle(this);
        tree = Tree.builder(root.apply(scripting), board)
                .workers(false)
                .timerOracle(this::expires)
                .standIn(World::isFree, leaf -> tick -> answer(leaf))
                .build();
        roles = new KeyRoles(tree, scripting, inputs);
        unknowns = new Unknowns(board, roles);
        built = true;
        for (Node node : tree.nodes()) {
            portKeys.add(isFree(node) ? Map.of() : node.boundKeys());
            if (!node.kind().isLeaf() && !ScriptNodes.owns(node)) {
                noteGap(node);
            }
        }
    }

    private void noteGap(Node node) {
        String home = node.getClass().getPackageName();
        if (home.equals(Mission.class.getPackageName())) {
            gaps.add(node.type() + " is only declared, so it was ticked as a Sequence. Load it with --plugins.");
        } else if (home.equals(Nodes.class.getPackageName())
                && LAMBDA_NODES.contains(node.getClass().getSimpleName())) {
            gaps.add("\"" + node.name() + "\" asks a Java function, which was not made to answer both ways.");
        } else {
            KeyRoles.readsByHandle(node, scripting).stream()
                    .filter(this::isUnknown)
                    .forEach(path -> gaps.add("\"" + node.name() + "\" reads " + path
                            + " other than through a port, so its values were not tried."));
        }
    }

    /** Whether a node is a leaf whose answer is up to the explorer. */
    static boolean isFree(Node node) {
        boolean fixed = FIXED_LEAVES.contains(node.type())
                && node.getClass().getPackageName().equals(Nodes.class.getPackageName());
        return node.kind().isLeaf() && !fixed && !ScriptNodes.owns(node);
    }

    /** The nodes with this name, of which there is at least one. */
    List<Node> named(String name) {
        List<Node> found =
                tree.nodes().stream().filter(node -> node.name().equals(name)).toList();
        if (found.isEmpty()) {
            List<String> names = tree.nodes().stream().map(Node::name).toList();
            throw new InputException("No node is named '" + name + "'." + Names.suggestion(name, names));
        }
        return found;
    }

    Snapshot save() {
        return new Snapshot(tree.saveState(), unknowns.save());
    }

    /** The state between two ticks. */
    Snapshot saveAfterTick() {
        unknowns.letTimePass();
        return save();
    }

    /** The state between two passes of a tick, which includes what was chosen for the rest of it. */
    Object saveWithinTick() {
        return List.of(save(), assumptions.snapshot(), Set.copyOf(countingOn));
    }

    /** Goes back to a state. If there is a list to note them in, the next tick's choices go there. */
    void restore(Snapshot state, @Nullable List<Choice> noteIn) {
        unknowns.restore(state.keys());
        tree.restoreState(state.nodes());
        assumptions.clear();
        countingOn.clear();
        diary = noteIn;
    }

    /** Gives values to the unknown keys that a control or decorator is about to read through its ports. */
    void supply(Node node) {
        Map<String, String> keys = portKeys.get(node.id());
        if (keys.isEmpty()) {
            return;
        }
        for (Port port : node.ports()) {
            String path = keys.get(port.name());
            if (path == null || port.direction() == Port.Direction.OUTPUT || !isUnknown(path)) {
                continue;
            }
            if (port.type() == Boolean.class) {
                unknowns.suppose(path, decide("{" + path + "}"));
            } else if (TIME_PORTS.contains(port.name())) {
                unknowns.suppose(path, 1L);
            } else {
                gaps.add("The port " + port.name() + " of \"" + node.name() + "\" reads " + path
                        + ", whose values cannot all be tried. Fix it with --set, or use a literal.");
            }
        }
    }

    private Status answer(Node leaf) {
        Status status = ANSWERS[choices.choose(leaf.kind() == Kind.CONDITION ? 2 : 3)];
        for (String path : roles.writesOfLeaf.get(leaf.id())) {
            assigned(path, true);
        }
        note(Choice.Kind.LEAF, leaf.id(), leaf.name(), status);
        return status;
    }

    private boolean expires(Timer timer) {
        if (countingOn.contains(timer)) {
            return false;
        }
        boolean expired = choices.choose(2) == 1;
        if (!expired) {
            countingOn.add(timer);
        }
        note(Choice.Kind.TIMER, timer.node().id(), timer.node().name(), expired);
        return expired;
    }

    @Override
    public boolean isUnknown(String path) {
        return built && unknowns.isUnknown(path);
    }

    @Override
    public boolean decide(String test) {
        boolean mayBeTrue = assumptions.allows(test, true);
        if (!mayBeTrue || !assumptions.allows(test, false)) {
            return mayBeTrue;
        }
        boolean outcome = choices.choose(2) == 1;
        assumptions.assume(test, outcome);
        note(Choice.Kind.TEST, -1, test, outcome);
        return outcome;
    }

    @Override
    public void assigned(String path, boolean unknown) {
        if (built) {
            unknowns.assigned(path, unknown);
            assumptions.forget(path);
        }
    }

    private void note(Choice.Kind kind, int node, String subject, Object outcome) {
        if (diary != null) {
            diary.add(new Choice(kind, node, subject, outcome.toString()));
        }
    }
}
