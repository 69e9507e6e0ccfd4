package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.TextFiles;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.pntos.runtime.controller.TimedPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Runs the pipelines that are configured under {@code /pipelines}, and does nothing if there are none. No worker starts
 * before a mission asks for it. When the run ends, for whatever reason, every pipeline is drained.
 */
public final class PipelinePlugin implements UtilityPlugin, TimedPlugin {
    static final String IDENTIFIER = "pipelines";

    private static final long NEWS_NANOS = 100_000_000L;
    private static final long BEAT_NANOS = 1_000_000_000L;
    private static final int MAX_JSON_BYTES = 1 << 20;

    private record Options(
            @Setting(
                    description = "Whether to read the pipelines' settings as JSON from standard input.",
                    orElse = "false")
            boolean stdin) {}

    private final List<PipelineNodeType> extraTypes;
    private final InputStream input;
    private final List<PipelineLink> links = new ArrayList<>();
    private boolean lockstep;
    private long nextBeatNanos = Long.MIN_VALUE;

    /** Knows the standard types, and those of each {@link PipelineLibrary} that the thread's class loader offers. */
    public PipelinePlugin() {
        this(List.of(), System.in);
    }

    PipelinePlugin(List<PipelineNodeType> extraTypes, InputStream input) {
        this.extraTypes = extraTypes;
        this.input = input;
    }

    @Override
    public String identifier() {
        return IDENTIFIER;
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        Blackboard board = mediator.blackboard();
        if (mediator.registry().groups().stream()
                .noneMatch(group -> (group + "/").startsWith(PipelineKeys.ROOT + "/"))) {
            return;
        }
        if (Settings.read(board, IDENTIFIER, PipelineKeys.ROOT, Options.class).stdin()) {
            new Configuration()
                    .json(readInput(), "standard input", PipelineKeys.ROOT)
                    .applyTo(board);
        }
        List<PipelineNodeType> types = new ArrayList<>(StandardPipelineNodes.types());
        ServiceLoader.load(PipelineLibrary.class).forEach(library -> types.addAll(library.types()));
        types.addAll(extraTypes);
        PipelineReader reader = new PipelineReader(board, types);
        for (String name : pipelineNames(mediator)) {
            PipelineKeys keys = new PipelineKeys(name);
            PipelineLink link = new PipelineLink(keys, reader.read(keys), mediator);
            link.connect();
            links.add(link);
        }
        lockstep = board.peek("/plugins/lockstep").equals(Optional.of(true));
    }

    private static List<String> pipelineNames(Mediator mediator) {
        return mediator.registry().groups().stream()
                .filter(group -> group.startsWith(PipelineKeys.ROOT + "/"))
                .map(group -> group.split("/", 3)[1])
                .distinct()
                .toList();
    }

    private String readInput() {
        try {
            byte[] json = input.readNBytes(MAX_JSON_BYTES + 1);
            if (json.length > MAX_JSON_BYTES) {
                throw new InputException("standard input: more than " + MAX_JSON_BYTES + " bytes. Send only settings.");
            }
            return TextFiles.decode(json, "standard input");
        } catch (IOException e) {
            throw new InputException("standard input: cannot be read (" + e.getMessage() + ").", e);
        }
    }

    @Override
    public long step(long nanos) {
        if (links.isEmpty()) {
            return Long.MAX_VALUE;
        }
        boolean beatDue = nanos >= nextBeatNanos;
        if (beatDue) {
            nextBeatNanos = nextMultiple(nanos, BEAT_NANOS);
        }
        for (PipelineLink link : links) {
            if (lockstep) {
                link.pipeline.awaitSettled();
            }
            link.publish(beatDue);
        }
        return nextMultiple(nanos, NEWS_NANOS);
    }

    private static long nextMultiple(long nanos, long period) {
        return nanos - Math.floorMod(nanos, period) + period;
    }

    @Override
    public void shutdownPlugin() {
        links.forEach(link -> link.pipeline.drain());
        links.forEach(PipelineLink::finish);
    }
}
