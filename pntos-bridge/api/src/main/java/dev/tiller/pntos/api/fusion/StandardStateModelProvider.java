package dev.tiller.pntos.api.fusion;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue of parts for a {@link StandardFusionEngine}. Override the pairs of methods for what you offer. Each
 * factory takes the identifier of a kind and the registry group that holds the part's settings, and returns empty for a
 * kind that it does not know.
 */
public interface StandardStateModelProvider {
    /** Names the kinds of measurement processor on offer. */
    default List<String> processorIdentifiers() {
        return List.of();
    }

    /** Makes a processor over the given blocks. It may add blocks of its own to the engine, if it is given one. */
    default Optional<StandardMeasurementProcessor> newProcessor(
            String identifier,
            @Nullable StandardFusionEngine engine,
            String label,
            List<String> stateBlockLabels,
            @Nullable String configGroup) {
        return Optional.empty();
    }

    /** Names the kinds of state block on offer. */
    default List<String> blockIdentifiers() {
        return List.of();
    }

    /** Makes a state block, which the caller adds to the engine. */
    default Optional<StandardStateBlock> newBlock(
            String identifier, @Nullable StandardFusionEngine engine, String label, @Nullable String configGroup) {
        return Optional.empty();
    }

    /** Names the kinds of virtual block on offer. */
    default List<String> virtualBlockIdentifiers() {
        return List.of();
    }

    /** Makes a virtual block, which the caller adds to the engine. */
    default Optional<VirtualStateBlock> newVirtualBlock(
            String identifier, String sourceLabel, String targetLabel, @Nullable String configGroup) {
        return Optional.empty();
    }
}
