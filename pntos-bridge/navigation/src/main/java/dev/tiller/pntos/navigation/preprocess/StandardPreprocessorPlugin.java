package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Preprocessor;
import dev.tiller.pntos.api.PreprocessorPlugin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Supplies the preprocessors that a sensor's {@link PreprocessorSettings} call for. Each is named after its key. A group is read once. */
public final class StandardPreprocessorPlugin implements PreprocessorPlugin {
    private final Map<String, PreprocessorSettings> byGroup = new HashMap<>();
    private @Nullable Mediator mediator;

    /** Makes the plugin. */
    public StandardPreprocessorPlugin() {}

    @Override
    public String identifier() {
        return "preprocessors";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public List<String> preprocessorIdentifiers() {
        return List.of("outage_s", "period_s", "downsample", "delay_s", "mounting", "pressure_to_height");
    }

    @Override
    public Optional<Preprocessor> newPreprocessor(String identifier, String configGroup) {
        Mediator system = Objects.requireNonNull(mediator, "The plugin must be initialised before it reads settings.");
        PreprocessorSettings settings = byGroup.computeIfAbsent(
                configGroup,
                group -> Settings.readPart(system.blackboard(), identifier(), group, PreprocessorSettings.class));
        String path = new KeyPath(configGroup, identifier).toString();
        return switch (identifier) {
            case "outage_s" -> settings.outageS().map(spans -> new SimulatedOutage(spans, path));
            case "period_s" -> settings.periodS().map(TimeSmoother::new);
            case "downsample" -> when(settings.downsample() > 1, new Downsampler(settings.downsample()));
            case "delay_s" -> when(settings.delayS() != 0, new TimeBias(settings.delayS()));
            case "mounting" -> settings.mounting().map(rotation -> new Mounting(rotation, path));
            case "pressure_to_height" -> when(settings.pressureToHeight(), new PressureToHeight());
            default -> Optional.empty();
        };
    }

    private static Optional<Preprocessor> when(boolean wanted, Preprocessor preprocessor) {
        return wanted ? Optional.of(preprocessor) : Optional.empty();
    }
}
