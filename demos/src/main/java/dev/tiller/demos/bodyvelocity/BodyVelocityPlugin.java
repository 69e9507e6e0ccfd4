package dev.tiller.demos.bodyvelocity;

import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateModelProvider;
import dev.tiller.pntos.api.fusion.StateModelingPlugin;
import dev.tiller.pntos.api.fusion.VirtualStateBlock;
import dev.tiller.pntos.navigation.fusion.StateExtractor;
import dev.tiller.pntos.navigation.models.InertialErrors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Offers the processor {@code body_velocity}. A run finds it through {@code META-INF/services}. */
public final class BodyVelocityPlugin implements StateModelingPlugin, StandardStateModelProvider {
    private static final String VIEW = "velocity_and_tilt";

    /** Called by {@link java.util.ServiceLoader}. */
    public BodyVelocityPlugin() {}

    @Override
    public String identifier() {
        return "body-velocity";
    }

    @Override
    public boolean supportsProvider(Class<?> type) {
        return type.isInstance(this);
    }

    @Override
    public <T> Optional<T> newStateModelProvider(Class<T> type) {
        return supportsProvider(type) ? Optional.of(type.cast(this)) : Optional.empty();
    }

    @Override
    public List<String> processorIdentifiers() {
        return List.of("body_velocity");
    }

    @Override
    public Optional<StandardMeasurementProcessor> newProcessor(
            String identifier,
            @Nullable StandardFusionEngine engine,
            String label,
            List<String> stateBlockLabels,
            @Nullable String configGroup) {
        if (engine == null || !processorIdentifiers().contains(identifier)) {
            return Optional.empty();
        }
        String view = label + "_view";
        engine.addVirtualStateBlock(
                newVirtualBlock(VIEW, stateBlockLabels.get(0), view, null).orElseThrow());
        return Optional.of(new BodyVelocityProcessor(label, view));
    }

    @Override
    public List<String> virtualBlockIdentifiers() {
        return List.of(VIEW);
    }

    /** Shows the processor only the six errors that it cares about. */
    @Override
    public Optional<VirtualStateBlock> newVirtualBlock(
            String identifier, String sourceLabel, String targetLabel, @Nullable String configGroup) {
        if (!virtualBlockIdentifiers().contains(identifier)) {
            return Optional.empty();
        }
        int[] wanted = IntStream.range(InertialErrors.VELOCITY, InertialErrors.TILT + 3)
                .toArray();
        return Optional.of(new StateExtractor(sourceLabel, targetLabel, InertialErrors.SIZE, wanted));
    }
}
