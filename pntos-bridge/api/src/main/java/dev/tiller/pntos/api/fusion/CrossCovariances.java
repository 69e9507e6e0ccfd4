package dev.tiller.pntos.api.fusion;

import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/**
 * How a new block's errors correlate with those of blocks already in an engine.
 *
 * @param byBlockLabel for each such block, a matrix with its states as rows and the new block's as columns
 */
public record CrossCovariances(Map<String, DMatrixRMaj> byBlockLabel) {
    /** A new block that is independent of all others. */
    public static final CrossCovariances NONE = new CrossCovariances(Map.of());

    /** Copies the map, but not its matrices. */
    public CrossCovariances {
        byBlockLabel = Map.copyOf(byBlockLabel);
    }
}
