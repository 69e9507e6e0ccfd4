package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.FusionPlugin;
import dev.tiller.pntos.api.fusion.FusionStrategyPlugin;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.StandardStateModelProvider;
import dev.tiller.pntos.api.fusion.StateModelingPlugin;
import dev.tiller.pntos.api.inertial.InertialPlugin;
import dev.tiller.pntos.api.inertial.StandardInertialMechanization;
import dev.tiller.pntos.api.initialization.InertialInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitializationPlugin;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.PositionModel;
import dev.tiller.pntos.runtime.controller.Sensors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gets engines, inertials, alignments and models from whichever plugins offer them. */
final class Parts {
    private final List<Plugin> plugins;
    private final List<StandardStateModelProvider> providers = new ArrayList<>();
    private final Registry registry;

    Parts(List<Plugin> plugins, Registry registry) {
        this.plugins = List.copyOf(plugins);
        this.registry = registry;
        for (Plugin plugin : plugins) {
            if (plugin instanceof StateModelingPlugin models) {
                models.newStateModelProvider(StandardStateModelProvider.class).ifPresent(providers::add);
            }
        }
    }

    StandardFusionStrategy strategy() {
        return first(FusionStrategyPlugin.class, plugin -> plugin.newFusionStrategy(StandardFusionStrategy.class));
    }

    StandardInertialMechanization inertial(Message start) {
        return first(
                InertialPlugin.class,
                plugin -> plugin.newInertial(StandardInertialMechanization.class, start, "sensors/" + Sensors.IMU));
    }

    InertialInitializationStrategy alignment(@Nullable String configGroup) {
        return first(
                InitializationPlugin.class,
                plugin -> plugin.newInitializationStrategy(InertialInitializationStrategy.class, configGroup));
    }

    /** An engine with the inertial's errors, and a processor for each source under the source's name. */
    StandardFusionEngine engine(EstimateWithCovariance inertialErrors, List<Source> sources) {
        StandardFusionEngine engine =
                first(FusionPlugin.class, plugin -> plugin.newFusionEngine(StandardFusionEngine.class));
        engine.setStrategy(strategy());
        StandardStateBlock block = providers.stream()
                .flatMap(provider ->
                        provider.newBlock(InertialErrors.LABEL, engine, InertialErrors.LABEL, ImuErrors.GROUP).stream())
                .findFirst()
                .orElseThrow(() -> missing(StateModelingPlugin.class));
        engine.addStateBlock(block, inertialErrors);
        for (Source source : sources) {
            engine.addMeasurementProcessor(processor(engine, source.name));
        }
        return engine;
    }

    private StandardMeasurementProcessor processor(StandardFusionEngine engine, String source) {
        String group = modelGroup(source);
        String identifier = processorOf(source);
        List<String> known = new ArrayList<>();
        for (StandardStateModelProvider provider : providers) {
            Optional<StandardMeasurementProcessor> made =
                    provider.newProcessor(identifier, engine, source, List.of(InertialErrors.LABEL), group);
            if (made.isPresent()) {
                return made.get();
            }
            known.addAll(provider.processorIdentifiers());
        }
        throw new InputException("/" + group + "/processor: "
                + (identifier.isEmpty()
                        ? "the sensor " + source + " has no measurement processor."
                        : "no plugin offers '" + identifier + "'." + Names.suggestion(identifier, known))
                + " Set it to one of " + String.join(", ", known) + ", or add the plugin that has yours.");
    }

    /** The settings of the GNSS position, if the standard processor models it; else those of an ordinary receiver. */
    PositionModel gnssModel() {
        processorOf(Sensors.GNSS_POSITION);
        return Settings.readPart(registry, modelGroup(Sensors.GNSS_POSITION), PositionModel.class);
    }

    private String processorOf(String source) {
        String standard = switch (source) {
            case Sensors.GNSS_POSITION -> "position";
            case Sensors.GNSS_VELOCITY -> "velocity";
            case Sensors.BARO -> "height";
            case Sources.WHEELS, Sources.STANDSTILL -> source;
            default -> "";
        };
        return Settings.readPart(registry, modelGroup(source), Choice.class)
                .processor()
                .orElse(standard);
    }

    private static String modelGroup(String source) {
        return Sources.MODELS + source;
    }

    private <P extends Plugin, T> T first(Class<P> kind, Function<P, Optional<T>> maker) {
        return plugins.stream()
                .filter(kind::isInstance)
                .flatMap(plugin -> maker.apply(kind.cast(plugin)).stream())
                .findFirst()
                .orElseThrow(() -> missing(kind));
    }

    private static InputException missing(Class<?> kind) {
        return new InputException(
                "The orchestration found no " + kind.getSimpleName() + " that it can use. Add one to the run.");
    }

    record Choice(
            @Setting(
                    description =
                            "The measurement processor, from any state modelling plugin. Standard sources have their own.")
            Optional<String> processor) {}
}
