package dev.tiller.pntos.navigation.alignment;

import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.initialization.CommonInitializationStrategy;
import dev.tiller.pntos.api.initialization.InertialInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitializationPlugin;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes alignments. One takes {@link Imu} messages in the platform's frame, {@link Position}s and north-east-down
 * {@link Velocity}s. A velocity in the sensor's frame is a hint: all zero says that the platform stands still, and one
 * with no forward part says that it rolls on wheels. The configuration group may give a heading or a whole state.
 */
public final class AlignmentPlugin implements InitializationPlugin {
    private @Nullable Registry registry;

    /** Makes the plugin, which reads its settings when asked for a strategy. */
    public AlignmentPlugin() {}

    @Override
    public String identifier() {
        return "alignment";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        registry = mediator.registry();
    }

    @Override
    public boolean supportsInitialization(Class<? extends CommonInitializationStrategy> type) {
        return type == InertialInitializationStrategy.class;
    }

    @Override
    public <T extends CommonInitializationStrategy> Optional<T> newInitializationStrategy(
            Class<T> type, @Nullable String configGroup) {
        if (!supportsInitialization(type)) {
            return Optional.empty();
        }
        Registry settings = Objects.requireNonNull(registry, "Call initPlugin first.");
        Calibration prior = Calibration.prior(settings);
        Given given = configGroup == null
                ? Given.NOTHING
                : Settings.read(settings, configGroup, Given.class).checked(configGroup);
        if (given.position().isPresent()) {
            return Optional.of(type.cast(new GivenState(given, prior)));
        }
        return Optional.of(type.cast(new MotionAlignment(
                Settings.read(settings, ImuErrors.GROUP, ImuErrors.class),
                Settings.read(settings, WheelModel.GROUP, WheelModel.class),
                prior,
                given.heading())));
    }
}
