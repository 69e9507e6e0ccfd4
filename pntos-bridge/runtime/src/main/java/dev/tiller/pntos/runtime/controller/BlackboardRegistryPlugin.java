package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.api.RegistryPlugin;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Offers a blackboard as the pntOS registry, so that plugins and a mission tree see the same values. */
public final class BlackboardRegistryPlugin implements RegistryPlugin {
    private final Blackboard blackboard;

    /** The blackboard stays its maker's to close. */
    public BlackboardRegistryPlugin(Blackboard blackboard) {
        this.blackboard = blackboard;
    }

    @Override
    public String identifier() {
        return "registry";
    }

    /** Gives a face of the one blackboard. The initial configuration is the path of a TOML, INI or JSON file. */
    @Override
    public Registry newRegistry(@Nullable String initialConfig) {
        if (initialConfig != null) {
            new Configuration().file(Path.of(initialConfig)).applyTo(blackboard);
        }
        return blackboard.registry(identifier());
    }
}
