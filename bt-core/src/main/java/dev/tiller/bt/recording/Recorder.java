package dev.tiller.bt.recording;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Stamp;
import dev.tiller.bt.Tree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Records a tree and its whole blackboard, writing on a thread of its own. Start it before the first tick, and close
 * it after the tree so that the recording ends with the halt.
 */
public final class Recorder implements AutoCloseable {
    /** Where a recording goes and what it carries. */
    public static final class Builder {
        private final Tree tree;
        private final List<LineSink> sinks = new ArrayList<>();
        private @Nullable Path file;
        private String main = "";
        private Map<String, String> files = Map.of();
        private boolean lossless = true;
        private Consumer<String> warnings = System.err::println;

        private Builder(Tree tree) {
            this.tree = tree;
        }

        /** Writes to this file, replacing it. */
        public Builder file(Path file) {
            this.file = file;
            return this;
        }

        /** Also hands the lines to this sink. */
        public Builder sink(LineSink sink) {
            sinks.add(sink);
            return this;
        }

        /** Keeps the mission's text in the recording, by file name, so that it can be replayed with nothing else. */
        public Builder mission(String main, Map<String, String> files) {
            this.main = main;
            this.files = new LinkedHashMap<>(files);
            return this;
        }

        /**
         * Chooses what gives way when the writer is far behind. If lossless, the default, the tree waits between
         * ticks. Otherwise, as a live run needs, the tree goes on, and events are dropped and counted.
         */
        public Builder lossless(boolean lossless) {
            this.lossless = lossless;
            return this;
        }

        /** Tells of each loss here, on the recorder's thread, instead of on standard error. */
        public Builder warnings(Consumer<String> warnings) {
            this.warnings = warnings;
            return this;
        }

        /** Begins with the values that the blackboard holds now. */
        public Recorder start() {
            return new Recorder(this);
        }
    }

    private static final long LONGEST_CLOSE_MILLIS = 60_000;

    private final Tree tree;
    private final Journal journal;
    private final Capture capture;
    private final Thread scribe;
    private final Consumer<String> losses;
    private final AtomicReference<String> firstLoss = new AtomicReference<>();
    private boolean closed;

    private Recorder(Builder options) {
        List<LineSink> sinks = new ArrayList<>(options.sinks);
        if (options.file != null) {
            sinks.add(0, new FileSink(options.file));
        }
        Consumer<String> warnings = options.warnings;
        losses = loss -> {
            firstLoss.compareAndSet(null, loss);
            warnings.accept(loss);
        };
        tree = options.tree;
        journal = new Journal(options.lossless);
        capture = new Capture(tree, journal);
        journal.addDefinition(Event.Kind.LINE, 0, new Line.Header(tree.name(), options.main, options.files));
        capture.structureChanged();
        tree.observe(capture);
        if (options.lossless) {
            tree.afterTick(ticked -> journal.awaitRoom());
        }
        // Listening first: a write that races with the start is then recorded twice rather than not at all.
        tree.blackboard().activity().observe(capture);
        noteInitialValues();
        scribe = new Thread(new Scribe(journal, tree.blackboard().codecs(), sinks, losses), "tiller-recorder");
        scribe.setDaemon(true);
        scribe.start();
    }

    /** Starts on a recorder for this tree. */
    public static Builder of(Tree tree) {
        return new Builder(tree);
    }

    private void noteInitialValues() {
        Set<String> treeClients = tree.nodes().stream()
                .flatMap(node -> node.clients().stream())
                .map(Client::name)
                .collect(Collectors.toSet());
        for (KeyInfo key : tree.blackboard().keys()) {
            Stamp stamp = key.stamp();
            if (stamp != null && key.value() != null) {
                journal.addDefinition(Event.Kind.LINE, 0, new Line.Initial(key, treeClients.contains(stamp.writer())));
            }
        }
    }

    /** Makes this instant of mission time the recording's zero, if the first tick has not already been. */
    public void startClockAt(long nanos) {
        capture.startClockAt(nanos);
    }

    /** Adds a log message, from any thread. Levels are {@code ERROR}, {@code WARN}, {@code INFO} and {@code DEBUG}. */
    public void log(String level, String source, String message) {
        capture.log(level, source, message);
    }

    /** The first thing that went unrecorded, in words; empty while the recording is whole. */
    public Optional<String> loss() {
        return Optional.ofNullable(firstLoss.get());
    }

    /** Stops recording, and returns when all is written. A second call does nothing. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        tree.blackboard().activity().stopObserving(capture);
        tree.unobserve(capture);
        journal.recover(capture.latestNanos(), true);
        journal.addDefinition(Event.Kind.LINE, capture.latestNanos(), new Line.End());
        journal.close();
        try {
            scribe.join(LONGEST_CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (scribe.isAlive()) {
            losses.accept("The recording may lack its end: its writer had not finished when the run closed.");
        }
    }
}
