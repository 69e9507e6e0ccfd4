package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.StandardStateModelProvider;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.PositionModel;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The catalogue behind {@link StandardModelsPlugin}. */
record StandardModels(Registry registry) implements StandardStateModelProvider {
    @Override
    public List<String> blockIdentifiers() {
        return List.of(InertialErrors.LABEL);
    }

    @Override
    public Optional<StandardStateBlock> newBlock(
            String identifier, @Nullable StandardFusionEngine engine, String label, @Nullable String configGroup) {
        if (!blockIdentifiers().contains(identifier)) {
            return Optional.empty();
        }
        String group = configGroup == null ? ImuErrors.GROUP : configGroup;
        return Optional.of(new InertialErrorBlock(label, Settings.read(registry, group, ImuErrors.class)));
    }

    @Override
    public List<String> processorIdentifiers() {
        return List.of("position", "velocity", "height", "wheels", "standstill");
    }

    @Override
    public Optional<StandardMeasurementProcessor> newProcessor(
            String identifier,
            @Nullable StandardFusionEngine engine,
            String label,
            List<String> stateBlockLabels,
            @Nullable String configGroup) {
        if (engine == null
                || stateBlockLabels.size() != 1
                || !processorIdentifiers().contains(identifier)) {
            return Optional.empty();
        }
        SensorModel model = model(identifier, configGroup == null ? "models/" + label : configGroup);
        List<String> blocks = new ArrayList<>(stateBlockLabels);
        DriftBlock own = new DriftBlock(label, model.ownStates());
        if (own.numStates() > 0) {
            engine.addStateBlock(own, own.initial());
            blocks.add(label);
        }
        return Optional.of(new SensorProcessor(label, blocks, model));
    }

    private SensorModel model(String identifier, String group) {
        return switch (identifier) {
            case "position" -> new PositionFix(Settings.read(registry, group, PositionModel.class));
            case "velocity" -> Settings.read(registry, group, VelocityFix.class);
            case "height" -> Settings.read(registry, group, BarometricHeight.class);
            case "wheels" ->
                new WheelConstraint(Settings.read(registry, group, WheelModel.class), Calibration.prior(registry));
            default -> Settings.read(registry, group, Standstill.class);
        };
    }
}
