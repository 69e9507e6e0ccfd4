package dev.tiller.pntos.navigation.inertial;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.inertial.CommonInertial;
import dev.tiller.pntos.api.inertial.InertialPlugin;
import dev.tiller.pntos.aspn.Pva;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Supplies {@link StrapdownInertial}s that remember ten seconds. Give it the IMU's group of settings: {@code period_s} times {@code downsample}, if stated there, is the time that one message covers. */
public final class StrapdownPlugin implements InertialPlugin {
    private static final Duration HISTORY = Duration.ofSeconds(10);

    private @Nullable Mediator mediator;

    /** Makes the plugin. */
    public StrapdownPlugin() {}

    @Override
    public String identifier() {
        return "inertial";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public boolean supportsInertial(Class<? extends CommonInertial> type) {
        return type.isAssignableFrom(StrapdownInertial.class);
    }

    @Override
    public <T extends CommonInertial> Optional<T> newInertial(
            Class<T> type, Message solution, @Nullable String configGroup) {
        if (!supportsInertial(type)) {
            return Optional.empty();
        }
        Pva start = solution.payload(Pva.class)
                .orElseThrow(
                        () -> new IllegalArgumentException("An inertial starts from a Pva, not " + solution + "."));
        return Optional.of(type.cast(new StrapdownInertial(start, HISTORY, period(configGroup))));
    }

    private Duration period(@Nullable String configGroup) {
        if (configGroup == null) {
            return Duration.ZERO;
        }
        Mediator system = Objects.requireNonNull(mediator, "The plugin must be initialised before it reads settings.");
        try (KeyValueStore settings = system.registry().batchStart(configGroup)) {
            double periodS = settings.get("period_s", Double.class).orElse(0.0);
            return Duration.ofNanos(Math.round(periodS * 1e9))
                    .multipliedBy(settings.get("downsample", Long.class).orElse(1L));
        }
    }
}
