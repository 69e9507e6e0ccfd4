package dev.tiller.bt;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.blackboard.Blackboard;
import java.util.ArrayList;
import java.util.List;

/** Makes leaves that answer from a cycling script and write each of their hooks down. */
public final class Journal {
    private final List<String> entries = new ArrayList<>();

    /** A leaf whose script has one letter a tick: S, F, R, K for skipped, or X to throw. */
    public Node leaf(String name, String script) {
        return new Probe(name, script);
    }

    /** What was written since the last call. */
    public List<String> take() {
        List<String> taken = List.copyOf(entries);
        entries.clear();
        return taken;
    }

    public static Status status(char letter) {
        return switch (letter) {
            case 'S' -> SUCCESS;
            case 'F' -> FAILURE;
            case 'R' -> RUNNING;
            case 'K' -> SKIPPED;
            default -> throw new IllegalStateException("out of order");
        };
    }

    /** The root's answers to some ticks, in the letters of a script. */
    public static String answers(Tree tree, int ticks) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < ticks; i++) {
            Status status = tree.tick();
            letters.append(status == SKIPPED ? 'K' : status.name().charAt(0));
        }
        return letters.toString();
    }

    public static Tree treeOf(Node root) {
        return Tree.of(root, new Blackboard(), () -> 0);
    }

    private final class Probe extends Leaf {
        private final String script;
        private int cursor;

        Probe(String name, String script) {
            super(name);
            this.script = script;
        }

        @Override
        protected void initialise(Tick tick) {
            entries.add("start " + name());
        }

        @Override
        protected Status update(Tick tick) {
            entries.add(name());
            return Journal.status(script.charAt(cursor++ % script.length()));
        }

        @Override
        protected void terminate(Outcome outcome) {
            entries.add(outcome + " " + name());
        }

        @Override
        protected void pause() {
            entries.add("pause " + name());
        }

        @Override
        protected void resume() {
            entries.add("resume " + name());
        }
    }
}
