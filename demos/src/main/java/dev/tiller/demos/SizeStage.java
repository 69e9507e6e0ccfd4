package dev.tiller.demos;

import dev.tiller.blackboard.config.Setting;
import dev.tiller.pntos.runtime.pipeline.Capture;
import dev.tiller.pntos.runtime.pipeline.PipelineLibrary;
import dev.tiller.pntos.runtime.pipeline.PipelineNodeType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A user's own pipeline stage, which marks captures whose files are too small to be good pictures. */
public final class SizeStage implements PipelineLibrary {
    record Limit(
            @Setting(description = "The least size.", unit = "bytes", orElse = "1000", min = 0)
            long minSize) {}

    /** For {@link java.util.ServiceLoader}. */
    public SizeStage() {}

    @Override
    public List<PipelineNodeType> types() {
        return List.of(PipelineNodeType.stage("size", Limit.class, limit -> capture -> judged(capture, limit)));
    }

    private static Capture judged(Capture capture, Limit limit) throws IOException {
        long bytes = 0;
        for (String file : capture.data()) {
            bytes += Files.size(Path.of(file));
        }
        return capture.with("too_small", bytes < limit.minSize());
    }
}
