package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.pntos.api.ControllerPlugin;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.RegistryPlugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.api.fusion.FusionPlugin;
import dev.tiller.pntos.api.fusion.FusionStrategyPlugin;
import dev.tiller.pntos.api.inertial.InertialPlugin;
import dev.tiller.pntos.api.initialization.InitializationPlugin;
import dev.tiller.pntos.navigation.alignment.AlignmentPlugin;
import dev.tiller.pntos.navigation.fusion.EkfPlugin;
import dev.tiller.pntos.navigation.fusion.StandardFusionPlugin;
import dev.tiller.pntos.navigation.inertial.StrapdownPlugin;
import dev.tiller.pntos.navigation.models.StandardModelsPlugin;
import dev.tiller.pntos.navigation.preprocess.StandardPreprocessorPlugin;
import dev.tiller.pntos.runtime.orchestration.StandardOrchestration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Chooses a run's plugins: the standard ones, those that {@link ServiceLoader} finds, and those handed in. */
final class Plugins {
    /** A run has one plugin of each of these kinds, so a user's takes the standard one's place. */
    private static final List<Class<? extends Plugin>> SINGLE_KINDS = List.of(
            ControllerPlugin.class,
            RegistryPlugin.class,
            OrchestrationPlugin.class,
            FusionPlugin.class,
            FusionStrategyPlugin.class,
            InertialPlugin.class,
            InitializationPlugin.class);

    private record Choice(
            @Setting(description = "Identifiers of plugins to leave out of the run.", orElse = "[]")
            List<String> without) {}

    private final List<Plugin> added;
    private final List<String> without;

    Plugins(Blackboard board, List<Plugin> added) {
        this.added = added;
        without = Settings.read(board, "run", "plugins", Choice.class).without();
    }

    /** Those handed in, and then those that the loader's jars name. */
    static List<Plugin> find(List<Plugin> handedIn, ClassLoader loader) {
        List<Plugin> found = new ArrayList<>(handedIn);
        try {
            ServiceLoader.load(Plugin.class, loader).forEach(found::add);
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new InputException("A plugin cannot be loaded: " + broken.getMessage() + ". Check its jar.", broken);
        }
        return found;
    }

    /** The plugins that turn sensor messages into a solution. */
    static List<Plugin> navigation() {
        return List.of(
                new StandardPreprocessorPlugin(),
                new StandardFusionPlugin(),
                new EkfPlugin(),
                new StrapdownPlugin(),
                new AlignmentPlugin(),
                new StandardModelsPlugin(),
                new StandardOrchestration());
    }

    /** The blackboard behind an added registry plugin, if there is one. */
    Optional<Blackboard> bringBlackboard() {
        for (Plugin plugin : added) {
            if (plugin instanceof RegistryPlugin store && isWanted(plugin)) {
                Client owner = store.newRegistry(null)
                        .owner()
                        .orElseThrow(() -> new InputException("The registry of the plugin " + plugin.identifier()
                                + " is no blackboard's, so no mission can tick on it. "
                                + "Return Blackboard.registry from it, or leave it out with /plugins/without."));
                return Optional.of(owner.blackboard());
            }
        }
        return Optional.empty();
    }

    boolean bringTransport() {
        return added.stream().anyMatch(plugin -> plugin instanceof TransportPlugin && isWanted(plugin));
    }

    /** Puts the added plugins before the standard ones, less those that they replace or the settings leave out. */
    List<Plugin> choose(List<Plugin> standard, RunLog log) {
        List<Plugin> chosen = new ArrayList<>();
        for (Plugin plugin : added.stream().filter(this::isWanted).toList()) {
            refuseClash(plugin, chosen);
            chosen.add(plugin);
        }
        List<Plugin> users = List.copyOf(chosen);
        for (Plugin plugin : standard.stream().filter(this::isWanted).toList()) {
            users.stream()
                    .filter(user -> clash(user, plugin))
                    .findFirst()
                    .ifPresentOrElse(
                            user -> log.inform("The plugin " + user.identifier() + " ("
                                    + user.getClass().getName() + ") replaces " + plugin.identifier() + "."),
                            () -> chosen.add(plugin));
        }
        List<String> known = Stream.concat(added.stream(), standard.stream())
                .map(Plugin::identifier)
                .toList();
        for (String name : without) {
            if (!known.contains(name)) {
                log.warn("/plugins/without: this run has no plugin " + name + "." + Names.suggestion(name, known));
            }
        }
        return chosen;
    }

    private boolean isWanted(Plugin plugin) {
        return !without.contains(plugin.identifier());
    }

    private static void refuseClash(Plugin plugin, List<Plugin> chosen) {
        for (Plugin other : chosen) {
            if (clash(plugin, other)) {
                throw new InputException("The plugins " + other.identifier() + " and " + plugin.identifier()
                        + " have one name or one job. Leave one out with /plugins/without.");
            }
        }
    }

    private static boolean clash(Plugin one, Plugin other) {
        return one.identifier().equals(other.identifier())
                || SINGLE_KINDS.stream().anyMatch(kind -> kind.isInstance(one) && kind.isInstance(other));
    }
}
