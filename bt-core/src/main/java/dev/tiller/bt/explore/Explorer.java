package dev.tiller.bt.explore;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Declaration;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Node;
import dev.tiller.bt.explore.Exploration.Verdict;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Answers questions about every run of a mission. Leaves may answer anything that their kind allows, any timer may
 * expire in any later tick, and a test on a key from outside goes both ways. Controls, decorators and scripts really
 * run. A root that finishes starts afresh.
 */
public final class Explorer {
    /** How many states are seen before the answer is "not proven", unless {@link #maxStates} says otherwise. */
    public static final int DEFAULT_MAX_STATES = 100_000;

    private final Function<Scripting, Node> root;
    private final Scripting language;
    private final List<String> inputs = new ArrayList<>();
    private List<KeyInfo> settings = List.of();
    private List<Declaration> declarations = List.of();
    private int maxStates = DEFAULT_MAX_STATES;

    /** Explores a loaded mission. */
    public Explorer(Mission mission) {
        root = mission::root;
        language = mission.scripting();
        inputs.addAll(mission.inputs());
    }

    /** Explores a tree built in Java. The function makes fresh nodes, giving any scripts the language it is handed. */
    public Explorer(Function<Scripting, Node> root) {
        this.root = root;
        language = new Scripting();
    }

    /** Takes this blackboard's settings as fixed, and the keys that its plugins declare they write as unknown. */
    public Explorer configuredAs(Blackboard board) {
        settings = board.keys();
        declarations = board.declarations();
        return this;
    }

    /** Names keys that may change between any two ticks, even if they are configured or the mission writes them too. */
    public Explorer inputs(Collection<String> keys) {
        inputs.addAll(keys);
        return this;
    }

    /** Sets how many states to see before giving up. The ticks tried are limited to a hundred times as many. */
    public Explorer maxStates(int limit) {
        if (limit < 1) {
            throw new InputException("The state limit is " + limit + ". Give 1 or more.");
        }
        maxStates = limit;
        return this;
    }

    /**
     * Looks for a run after some tick of which a condition is true.
     *
     * @param condition a script expression, which may also ask {@code running('node name')}. While a key that it reads
     *     has no value, it counts as false.
     * @throws InputException if it does not parse, or names no node or key of the mission
     */
    public Exploration never(String condition) {
        World world = newWorld();
        BooleanSupplier isTrue = new Goal(condition, world);
        Search search = new Search(world, maxStates, node -> false);
        Search.Move found = search.findTickEndingIn(isTrue);
        if (found == null) {
            return unviolated(world, search, "no sequence of ticks makes " + condition + " true");
        }
        List<Exploration.Step> run = search.describe(found, isTrue);
        return result(
                Verdict.VIOLATED,
                "Violated after " + counted(run.size(), "tick") + ": " + condition,
                search,
                run,
                world);
    }

    /**
     * Asks whether, from every state, some run goes on to tick a node of this name.
     *
     * @throws InputException if no node has that name
     */
    public Exploration reachable(String name) {
        World world = newWorld();
        List<Node> targets = world.named(name);
        Search search = new Search(world, maxStates, targets::contains);
        search.findTickEndingIn(() -> false);
        int cutOff = search.limitReached == null && world.gaps.isEmpty() ? search.firstStateCutOffFromTarget() : -1;
        if (cutOff < 0) {
            return unviolated(world, search, "\"" + name + "\" can be reached from every state");
        }
        List<Exploration.Step> run = search.describe(search.firstMoveTo(cutOff), () -> false);
        String when = run.isEmpty() ? "at all" : "after " + counted(run.size(), "tick");
        return result(Verdict.VIOLATED, "Violated: \"" + name + "\" cannot be reached " + when, search, run, world);
    }

    private World newWorld() {
        Blackboard board = new Blackboard();
        for (Declaration key : declarations) {
            board.declare(key.plugin(), key.key(), key.access(), key.unit(), key.description());
        }
        for (KeyInfo key : settings) {
            Object value = key.value();
            Origin origin = key.origin();
            if (value != null && origin != null) {
                board.configure(key.path(), value, origin);
            }
        }
        return new World(root, language, board, inputs);
    }

    private static Exploration unviolated(World world, Search search, String claim) {
        if (search.limitReached == null && world.gaps.isEmpty()) {
            return result(
                    Verdict.PROVEN,
                    "Proven over " + counted(search.stateCount(), "state") + ": " + claim,
                    search,
                    List.of(),
                    world);
        }
        String cause = search.limitReached != null ? search.limitReached : "some behaviour could not be tried";
        String summary = "It is not proven that " + claim + ": " + cause + " (" + counted(search.stateCount(), "state")
                + " seen)";
        return result(Verdict.NOT_PROVEN, summary, search, List.of(), world);
    }

    private static Exploration result(
            Verdict verdict, String summary, Search search, List<Exploration.Step> run, World world) {
        List<String> notes = new ArrayList<>(world.gaps);
        if (search.firstError != null) {
            notes.add("Some runs end in an error, and were followed no further: " + search.firstError);
        }
        return new Exploration(verdict, summary, search.stateCount(), run, List.copyOf(notes));
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
