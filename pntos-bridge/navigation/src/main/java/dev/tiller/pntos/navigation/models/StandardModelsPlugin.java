package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.fusion.StandardStateModelProvider;
import dev.tiller.pntos.api.fusion.StateModelingPlugin;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Offers the block {@value InertialErrors#LABEL} and the processors {@code position}, {@code velocity}, {@code height},
 * {@code wheels} and {@code standstill}. A processor is made over that one block, and adds its sensor's own states to
 * the engine as a block with the processor's label. All of them take a {@link Motion} as auxiliary data.
 */
public final class StandardModelsPlugin implements StateModelingPlugin {
    private @Nullable Registry registry;

    /** Makes the plugin, which reads its settings when asked for a part. */
    public StandardModelsPlugin() {}

    @Override
    public String identifier() {
        return "models";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        registry = mediator.registry();
    }

    @Override
    public boolean supportsProvider(Class<?> type) {
        return type == StandardStateModelProvider.class;
    }

    @Override
    public <T> Optional<T> newStateModelProvider(Class<T> type) {
        return supportsProvider(type)
                ? Optional.of(type.cast(new StandardModels(Objects.requireNonNull(registry, "Call initPlugin first."))))
                : Optional.empty();
    }
}
