package dev.tiller.bt.explore;

import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.TickException;
import dev.tiller.bt.TreeObserver;
import dev.tiller.bt.explore.Exploration.Choice;
import dev.tiller.bt.explore.Exploration.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;

/** Visits a world's states breadth first, so that the first run found to any of them is a shortest one. */
final class Search implements TreeObserver {
    /** A tick, as the state it began in and what was chosen in it. */
    record Move(int from, byte[] choices) {}

    /** Ends a tick that has come round to a situation whose every continuation is tried elsewhere. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super("abandoned", null, false, false);
        }
    }

    private static final int TICKS_PER_STATE = 100;

    /** The states from which one tick can enter a target node. */
    private final BitSet touchesTarget = new BitSet();

    private final World world;
    private final int maxStates;
    private final Predicate<Node> isTarget;
    private final Map<Snapshot, Integer> ids = new HashMap<>();
    private final List<Snapshot> states = new ArrayList<>();
    private final List<Move> firstMoves = new ArrayList<>();
    private final List<int[]> successors = new ArrayList<>();
    private final Set<Object> seenWithinTick = new HashSet<>();
    private long workLeft;
    private int current;
    private int passes;
    private boolean describing;

    @Nullable
    String limitReached;

    @Nullable
    String firstError;

    Search(World world, int maxStates, Predicate<Node> isTarget) {
        this.world = world;
        this.maxStates = maxStates;
        this.isTarget = isTarget;
        workLeft = (long) TICKS_PER_STATE * Math.max(maxStates, 1000);
        world.tree.observe(this);
        add(world.save(), new Move(-1, new byte[0]));
    }

    int stateCount() {
        return states.size();
    }

    /** Tries every tick from every state, until one ends with the goal true; null if none does or a limit is reached. */
    @Nullable
    Move findTickEndingIn(BooleanSupplier goal) {
        for (current = 0; current < states.size() && limitReached == null; current++) {
            Set<Integer> next = new HashSet<>();
            seenWithinTick.clear();
            world.choices.start(new byte[0]);
            do {
                if (tick(current, null) != null) {
                    if (goal.getAsBoolean()) {
                        return new Move(current, world.choices.made());
                    }
                    Snapshot state = world.saveAfterTick();
                    Integer id = ids.get(state);
                    next.add(id != null ? id : add(state, new Move(current, world.choices.made())));
                }
            } while (limitReached == null && world.choices.advance());
            successors.add(next.stream().mapToInt(Integer::intValue).toArray());
        }
        return null;
    }

    private int add(Snapshot state, Move move) {
        if (states.size() == maxStates) {
            limitReached = "the limit of " + maxStates + " states was reached";
            return 0;
        }
        ids.put(state, states.size());
        states.add(state);
        firstMoves.add(move);
        return states.size() - 1;
    }

    /** The root's answer; null if the tick was abandoned or failed, and so leads nowhere. */
    private @Nullable Status tick(int from, @Nullable List<Choice> noteIn) {
        world.restore(states.get(from), noteIn);
        passes = 0;
        try {
            return world.tree.tick();
        } catch (TickException e) {
            if (firstError == null && !(e.getCause() instanceof Abandoned)) {
                firstError = e.getMessage();
            }
            return null;
        }
    }

    @Override
    public void nodeEntered(Node node) {
        if (node.parent() == null && !describing) {
            passes++;
            if (--workLeft < 0 || seenWithinTick.size() > Math.max(maxStates, 1000)) {
                limitReached = "there are too many ways through its ticks for the limit of " + maxStates + " states";
                throw new Abandoned();
            }
            // Without this, a retry that never ends would offer endlessly many ways through one tick.
            if (passes > 1 && world.choices.isOnNewGround() && !seenWithinTick.add(world.saveWithinTick())) {
                throw new Abandoned();
            }
        }
        if (isTarget.test(node)) {
            touchesTarget.set(current);
        }
        world.supply(node);
    }

    /** After a whole search, the earliest state from which no run enters a target node; -1 if there is none. */
    int firstStateCutOffFromTarget() {
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (int id = 0; id < states.size(); id++) {
            graph.addVertex(id);
        }
        for (int id = 0; id < states.size(); id++) {
            for (int next : successors.get(id)) {
                graph.addEdge(id, next);
            }
        }
        BitSet reaches = new BitSet();
        List<Integer> touching = touchesTarget.stream().boxed().toList();
        if (!touching.isEmpty()) {
            new BreadthFirstIterator<>(new EdgeReversedGraph<>(graph), touching).forEachRemaining(reaches::set);
        }
        int first = reaches.nextClearBit(0);
        return first < states.size() ? first : -1;
    }

    Move firstMoveTo(int state) {
        return firstMoves.get(state);
    }

    /** Ticks the engine through the run that ends with this move, noting each choice. */
    List<Step> describe(Move last, BooleanSupplier goal) {
        describing = true;
        List<Step> steps = new ArrayList<>();
        for (Move move = last; move.from >= 0; move = firstMoves.get(move.from)) {
            List<Choice> choices = new ArrayList<>();
            world.choices.start(move.choices);
            Status status = tick(move.from, choices);
            if (status == null) {
                throw new IllegalStateException("A tick did not repeat itself. A node keeps state outside keep().");
            }
            if (steps.isEmpty()) {
                var unused = goal.getAsBoolean();
            }
            List<String> running = world.tree.nodes().stream()
                    .filter(node -> node.isRunning() && node.kind().isLeaf())
                    .map(Node::name)
                    .toList();
            steps.add(new Step(List.copyOf(choices), status, running));
        }
        Collections.reverse(steps);
        return List.copyOf(steps);
    }
}
