package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.FusionStrategyPlugin;
import java.util.Optional;

/** Supplies {@link Ekf}s. */
public final class EkfPlugin implements FusionStrategyPlugin {
    /** Makes the plugin; it has no settings. */
    public EkfPlugin() {}

    @Override
    public String identifier() {
        return "ekf";
    }

    @Override
    public boolean supportsStrategy(Class<?> type) {
        return type.isAssignableFrom(Ekf.class);
    }

    @Override
    public <T> Optional<T> newFusionStrategy(Class<T> type) {
        return supportsStrategy(type) ? Optional.of(type.cast(new Ekf())) : Optional.empty();
    }
}
