package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.FusionPlugin;
import java.util.Optional;

/** Supplies {@link FusionEngine}s, which have no strategy yet. */
public final class StandardFusionPlugin implements FusionPlugin {
    /** Makes the plugin; it has no settings. */
    public StandardFusionPlugin() {}

    @Override
    public String identifier() {
        return "fusion";
    }

    @Override
    public boolean supportsEngine(Class<?> type) {
        return type.isAssignableFrom(FusionEngine.class);
    }

    @Override
    public <T> Optional<T> newFusionEngine(Class<T> type) {
        return supportsEngine(type) ? Optional.of(type.cast(new FusionEngine())) : Optional.empty();
    }
}
