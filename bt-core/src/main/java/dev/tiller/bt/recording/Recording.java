package dev.tiller.bt.recording;

import dev.tiller.blackboard.Activity;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A file that a {@link Recorder} wrote. Each question reads it from the start, in memory that does not grow with its
 * length. Times count from the run's first message. A file that cannot be read gives an {@link InputException}.
 */
public final class Recording {
    private final Path path;
    private final Codecs codecs;
    private final Consumer<String> notes;

    /**
     * Names a recording; nothing is read yet.
     *
     * @param codecs decode the messages in it
     * @param notes hears where the recording has a gap or stops short
     */
    public Recording(Path path, Codecs codecs, Consumer<String> notes) {
        this.path = path;
        this.codecs = codecs;
        this.notes = notes;
    }

    /** The mission's text by file name, the main file first; empty if the tree was built in Java. */
    public Map<String, String> missionSources() {
        // Whoever asks this goes on to read the rest, and a pipe would by then have lost its start.
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw new InputException(path + ": This is a pipe or device, and must be read twice. Save it as a file.");
        }
        try (Playback playback = open()) {
            return playback.missionFiles();
        }
    }

    /** Hands over each activity in order, folded ticks unfolded, for as long as the reader answers true. */
    public void readActivity(Predicate<Activity> reader) {
        try (Playback playback = open()) {
            for (Played step = playback.next(); step != null; step = playback.next()) {
                for (Played.Act act : step.activity()) {
                    Played.Actor client = act.client();
                    if (!reader.test(new Activity(
                            act.type(),
                            act.key().path,
                            client.name(),
                            client.id(),
                            act.previous(),
                            act.current(),
                            step.nanos(),
                            step.tick()))) {
                        return;
                    }
                }
            }
        }
    }

    /** In words: the branch that ran at this time, the conditions that chose it, and who wrote what they read. */
    public String why(Duration at) {
        try (Playback playback = open()) {
            return new BranchStory(situation(playback, at)).tell(at.toNanos());
        }
    }

    /** In words: a key's value at this time, who wrote it, and what the writer had read. */
    public String why(Duration at, String keyPath) {
        String absolute = keyPath.startsWith("/") ? keyPath : "/" + keyPath;
        try (Playback playback = open()) {
            Situation situation = situation(playback, at);
            do {
                for (Played.Slot key : playback.keys()) {
                    if (key.path.equals(absolute)) {
                        return Story.ofKey(situation.history(key), at.toNanos());
                    }
                }
            } while (playback.next() != null);
            List<String> paths = playback.keys().stream().map(key -> key.path).toList();
            throw new InputException(path + ": Nothing in this recording uses the key " + absolute + "."
                    + Names.suggestion(absolute, paths));
        }
    }

    /**
     * Ticks a tree again on the recorded inputs and times, with its workers off.
     *
     * @param mission makes the recorded tree's nodes, or another's, for a new blackboard
     */
    public ReplayResult replay(Function<Blackboard, Node> mission) {
        try (Playback playback = open();
                Blackboard board = Blackboard.builder().codecs(codecs).build()) {
            return new Replay(path.toString(), playback, board).run(mission);
        }
    }

    private Situation situation(Playback playback, Duration at) {
        Situation situation = new Situation();
        long reachedNanos = 0;
        for (Played step = playback.next(); step != null; step = playback.next()) {
            if (step.nanos() > at.toNanos()) {
                return situation;
            }
            situation.advance(step, playback.nodes());
            reachedNanos = Math.max(reachedNanos, step.nanos());
        }
        if (reachedNanos < at.toNanos()) {
            notes.accept(path + ": The recording ends at " + Seconds.spoken(reachedNanos) + ". This is how it ended.");
        }
        return situation;
    }

    private Playback open() {
        return new Playback(path, codecs, notes);
    }
}
