package dev.tiller.bt.recording;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.ActivityEvent;
import dev.tiller.blackboard.ActivityObserver;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Node;
import dev.tiller.bt.TickException;
import dev.tiller.bt.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ticks a tree on a recording's inputs and times, until a tick's root status or writes differ from the recorded. */
final class Replay implements ActivityObserver {
    private record Change(String writer, @Nullable Object value) {}

    private final String source;
    private final Playback playback;
    private final Blackboard board;
    private final Set<String> opaqueInputs = new HashSet<>();
    private final Map<String, List<Change>> written = new TreeMap<>();
    private @Nullable String opaqueRead;
    private long clockNanos;

    Replay(String source, Playback playback, Blackboard board) {
        this.source = source;
        this.playback = playback;
        this.board = board;
    }

    ReplayResult run(Function<Blackboard, Node> mission) {
        // The first step is the tree's structure, which also defines the keys that it uses.
        playback.next();
        List<Played.Slot> treeKeys = List.copyOf(playback.keys());
        Played step = playback.next();
        while (step != null && (step.kind() == Played.Kind.INITIAL || step.kind() == Played.Kind.BY_TREE)) {
            if (step.kind() == Played.Kind.INITIAL) {
                restore(step);
            } else {
                clockNanos = step.clockNanos();
            }
            step = playback.next();
        }
        try (Tree tree = Tree.builder(mission.apply(board), board)
                .clock(() -> clockNanos)
                .workers(false)
                .build()) {
            treeKeys.forEach(this::declare);
            board.activity().observe(this);
            return play(tree, step);
        }
    }

    private ReplayResult play(Tree tree, @Nullable Played first) {
        long nanos = 0;
        for (Played step = first; step != null; step = playback.next()) {
            clockNanos = step.clockNanos();
            switch (step.kind()) {
                case INITIAL, BATCH -> restore(step);
                case HALT -> tree.halt();
                case PAUSE -> tree.pause();
                case RESUME -> tree.resume();
                case TREE -> throw refusal(step, "the program changed the tree's structure");
                case LOSS -> throw refusal(step, "events are missing");
                case BY_TREE -> {}
                case TICK -> {
                    nanos = step.nanos();
                    List<String> differences = tick(tree, step);
                    if (!differences.isEmpty()) {
                        return new ReplayResult(step.tick(), nanos, differences);
                    }
                }
            }
        }
        return new ReplayResult(tree.tickCount(), nanos, List.of());
    }

    private void declare(Played.Slot key) {
        DeclaredTypes.key(key.path, key.type)
                .ifPresent(typed -> board.declare("recording", typed, Access.READ, key.unit, ""));
    }

    // Only keys that a tree has registered can matter to it, but any tree may be tried, so every input is restored.
    private void restore(Played step) {
        for (Played.Act act : step.activity()) {
            if (Event.isChange(act.type())) {
                Object value = act.current();
                if (value == null || Codecs.isReplayable(value)) {
                    opaqueInputs.remove(act.key().path);
                    board.restore(act.key().path, value, act.client().name(), step.clockNanos());
                } else {
                    opaqueInputs.add(act.key().path);
                }
            }
        }
    }

    private List<String> tick(Tree tree, Played recorded) {
        if (recorded.tick() != tree.tickCount() + 1) {
            throw refusal(recorded, "the ticks before it were not recorded");
        }
        written.clear();
        String status;
        String error = "";
        try {
            status = tree.tick().name();
        } catch (TickException e) {
            status = Line.ERROR;
            error = ": " + e.getMessage();
        }
        if (opaqueRead != null) {
            throw refusal(
                    recorded, "the tree reads " + opaqueRead + ", of which only the text was kept. Give it a codec");
        }
        List<String> differences = new ArrayList<>();
        if (!status.equals(recorded.status())) {
            differences.add("root status: recorded " + recorded.status() + ", replayed " + status + error);
        }
        compareWrites(recorded, differences);
        return differences;
    }

    private void compareWrites(Played recorded, List<String> differences) {
        Map<String, List<Change>> expected = new TreeMap<>();
        for (Played.Act act : recorded.activity()) {
            if (Event.isChange(act.type())) {
                add(expected, act.key().path, new Change(act.client().name(), act.current()));
            }
        }
        Set<String> paths = new TreeSet<>(expected.keySet());
        paths.addAll(written.keySet());
        for (String path : paths) {
            List<Change> then = expected.getOrDefault(path, List.of());
            List<Change> now = written.getOrDefault(path, List.of());
            if (!values(then).equals(values(now))) {
                differences.add(path + ": recorded " + words(then) + "; replayed " + words(now));
            }
        }
    }

    private List<String> values(List<Change> changes) {
        return changes.stream()
                .map(change -> change.value == null ? "unset" : board.codecs().toJson(change.value))
                .toList();
    }

    private String words(List<Change> changes) {
        List<String> words = new ArrayList<>(values(changes));
        for (int i = 0; i < words.size(); i++) {
            words.set(i, words.get(i) + " by " + board.codecs().toJson(changes.get(i).writer));
        }
        return words.isEmpty() ? "no write" : String.join(", then ", words);
    }

    private static void add(Map<String, List<Change>> changes, String path, Change change) {
        changes.computeIfAbsent(path, any -> new ArrayList<>()).add(change);
    }

    private InputException refusal(Played step, String cause) {
        return new InputException(
                source + ": Cannot replay from " + Seconds.spoken(step.nanos()) + " on: " + cause + ".");
    }

    @Override
    public void onActivity(ActivityEvent event) {
        if (!event.inTick()) {
            return;
        }
        if (Event.isChange(event.type())) {
            opaqueInputs.remove(event.path());
            add(
                    written,
                    event.path(),
                    new Change(event.clientName(), Event.isWrite(event.type()) ? event.value() : null));
        } else if (opaqueInputs.contains(event.path())) {
            opaqueRead = event.path();
        }
    }

    @Override
    public void onBatchEnd(String group) {}
}
