package dev.tiller.pntos.runtime.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One packet on its way down a pipeline. Its index and time are the pipeline's to keep: no node can change them.
 *
 * @param index counts the pipeline's requests from 0, so a gap shows a capture that was dropped
 * @param collectedAtNanos the mission time at which it was asked for, which is also when its tags were read
 * @param data what the node before made, such as the names of files
 * @param metadata immutable values that describe it, starting with the request's tags
 */
public record Capture(long index, long collectedAtNanos, List<String> data, Map<String, Object> metadata) {
    /** Copies the data, and the metadata in its order. */
    public Capture {
        data = List.copyOf(data);
        metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
    }

    /** This capture with other data and the same metadata. */
    public Capture withData(List<String> replacement) {
        return new Capture(index, collectedAtNanos, replacement, metadata);
    }

    /** This capture with all its metadata replaced. */
    public Capture withMetadata(Map<String, Object> replacement) {
        return new Capture(index, collectedAtNanos, data, replacement);
    }

    /** This capture with one entry of metadata added or changed. */
    public Capture with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(metadata);
        more.put(name, value);
        return withMetadata(more);
    }
}
