package dev.tiller.demos.bodyvelocity;

import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateModelProvider;
import dev.tiller.pntos.api.fusion.StateModelingPlugin;
import dev.tiller.pntos.navigation.fusion.StateExtractor;
import dev.tiller.pntos.navigation.models.InertialErrors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Offers the processor {@code body_velocity}. A run finds it through {@code META-INF/services}. */
public final class BodyVelocityPlugin implements StateModelingPlugin, StandardStateModelProvider {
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
        // The processor sees only the six errors that it cares about: those of velocity and tilt.
        int[] wanted = IntStream.range(InertialErrors.VELOCITY, InertialErrors.TILT + 3)
                .toArray();
        String view = label + "_view";
        engine.addVirtualStateBlock(new StateExtractor(stateBlockLabels.get(0), view, InertialErrors.SIZE, wanted));
        return Optional.of(new BodyVelocityProcessor(label, view));
    }
}
