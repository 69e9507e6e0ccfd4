package dev.tiller.app;

import dev.tiller.app.ui.LiveViewPlugin;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.recording.Recorder;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.runtime.controller.MissionClock;
import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.viz.DrawingException;
import dev.tiller.viz.Picture;
import dev.tiller.viz.Report;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** All that a run leaves behind or shows in a browser: tables, recording, picture, report and live view. */
final class Outputs implements AutoCloseable {
    /** Graphviz takes minutes over many more, and the run would have to wait for it. */
    private static final int MOST_DRAWN_NODES = 2000;

    private final Run run;
    private final RunLog log;
    private final MissionClock clock;
    private final Optional<LiveViewPlugin> view;
    private @Nullable OutputFolder folder;
    private @Nullable Tables tables;
    private @Nullable Recorder recorder;
    private CompletableFuture<?> drawing = CompletableFuture.completedFuture(true);
    private boolean lossless;
    private boolean recordingFailed;
    private boolean finished;

    Outputs(Run run, RunLog log, MissionClock clock) {
        this.run = run;
        this.log = log;
        this.clock = clock;
        view = run.viewPort.stream().mapToObj(LiveViewPlugin::new).findFirst();
    }

    Optional<LiveViewPlugin> view() {
        return view;
    }

    /** Opens everything, once the mission has passed its checks. */
    void open(Tree tree, Pace pace, List<Path> inputs) {
        if (run.out == null && view.isEmpty()) {
            return;
        }
        lossless = pace.kind() == Pace.Kind.RECORDED;
        Recorder.Builder recording = Recorder.of(tree)
                .mission(run.mission.name(), run.mission.sources())
                .lossless(lossless)
                .warnings(warning -> run.listener.message("warning: " + warning));
        if (run.out != null) {
            // Not Pace.equals, whose linking would lengthen every start.
            Path place = openTables(run.out, inputs, !lossless || Double.isFinite(pace.speed()));
            recording.file(place.resolve(OutputFolder.RECORDING)).sink(Report.to(place.resolve(OutputFolder.REPORT)));
            Picture picture = Picture.of(tree).withVariables().toDepth(drawnDepth(tree));
            drawing = CompletableFuture.runAsync(
                    () -> draw(picture, place.resolve(OutputFolder.PICTURE)),
                    work -> new Thread(work, "picture").start());
        }
        view.ifPresent(live -> {
            recording.sink(live.recording());
            live.watch(tree);
            // Said, but not recorded: the address holds a secret and differs from run to run.
            run.listener.message("Live view: " + live.address());
        });
        Recorder started = recording.start();
        recorder = started;
        log.recordIn(started);
    }

    private Path openTables(Path out, List<Path> inputs, boolean flushEachRow) {
        try {
            folder = OutputFolder.claim(out, inputs);
            tables = new Tables(folder.workplace(), clock, flushEachRow, log::warn);
            return folder.workplace();
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private static int drawnDepth(Tree tree) {
        List<Node> level = List.of(tree.root());
        for (int depth = 0, drawn = 1; !level.isEmpty(); depth++) {
            level = level.stream().flatMap(node -> node.children().stream()).toList();
            drawn += level.size();
            if (drawn > MOST_DRAWN_NODES) {
                return depth;
            }
        }
        return Integer.MAX_VALUE;
    }

    private void draw(Picture picture, Path file) {
        try {
            picture.save(file);
        } catch (DrawingException | InputException noPicture) {
            run.listener.message("warning: " + noPicture.getMessage());
        }
    }

    void startClock() {
        if (recorder != null) {
            recorder.startClockAt(clock.startNanos());
        }
    }

    void add(Pva solution, String channel) {
        if (tables != null) {
            tables.add(solution, channel);
        }
    }

    void add(ModeChange change) {
        if (tables != null) {
            tables.add(change);
        }
    }

    /** Called as soon as the tree is closed, so that the recording ends with its halt. */
    void endRecording() {
        log.stopRecording();
        Recorder ending = recorder;
        recorder = null;
        if (ending != null) {
            ending.close();
            ending.loss().ifPresent(log::warn);
            // Live, a recorder may fall behind and say so in the file; otherwise only a failed disk loses anything.
            recordingFailed = lossless && ending.loss().isPresent();
        }
    }

    /** The run is over, and takes an earlier one's place unless something was lost; in which case this says what. */
    Optional<String> finish() {
        endRecording();
        if (folder == null) {
            return Optional.empty();
        }
        try {
            closeFiles();
            if (recordingFailed) {
                throw new IOException("the recording is incomplete");
            }
            folder.commit();
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(folder.workplace() + ": the files are not whole (" + failure.getMessage()
                    + "). Make room, or give --out another folder.");
        } finally {
            finished = true;
        }
    }

    /** A run that broke off keeps what it wrote, beside any earlier run; one that never began leaves nothing. */
    @Override
    public void close() {
        endRecording();
        // It has listened since it was made, also if the run ended before the controller got to it.
        view.ifPresent(LiveViewPlugin::shutdownPlugin);
        try (OutputFolder closing = folder) {
            closeFiles();
            if (closing != null && !finished && !clock.isStarted()) {
                closing.discard();
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private void closeFiles() throws IOException {
        Tables closing = tables;
        tables = null;
        drawing.join();
        if (closing != null) {
            closing.close();
        }
    }

    private InputException unwritable(IOException failure) {
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InputException(
                run.out + ": cannot be written (" + cause + "). Make room, or give --out another folder.", failure);
    }
}
