package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.ControllerPlugin;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.PlatformIntegrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.PreprocessorPlugin;
import dev.tiller.pntos.api.RegistryPlugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.api.UiPlugin;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a pntOS system on the thread that calls {@link #takeControl}. It initialises the plugins (registry and loggers
 * first), hands over to the platform integration plugin, and starts the transports. At the end it shuts the platform
 * integration plugin down first, so that a mission is halted while everything that it uses still works; then the
 * others in reverse order, with transports, loggers and the registry last.
 */
public final class StandardController implements ControllerPlugin {
    static final String IDENTIFIER = "controller";

    private final MissionClock clock;
    private final Pace pace;
    private final Ending ending = new Ending();
    private volatile @Nullable MainLoop loop;

    /** A controller for one run, which will move this clock. */
    public StandardController(MissionClock clock, Pace pace) {
        this.clock = clock;
        this.pace = pace;
    }

    @Override
    public String identifier() {
        return IDENTIFIER;
    }

    /** One of the plugins must be a {@link RegistryPlugin}. Of those and of orchestrations, the first is used. */
    @Override
    public void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String initialConfig) {
        Optional<UiPlugin> display = ofKind(plugins, UiPlugin.class).stream()
                .filter(UiPlugin::requiresMainThread)
                .findFirst();
        CompletableFuture<Boolean> ready = new CompletableFuture<>();
        Runnable control = () -> control(plugins, resources, initialConfig, ready);
        display.ifPresentOrElse(shown -> runBeside(shown, control, ready), control);
    }

    /** Leaves this thread to a display that insists on it. Closing the display ends the run. */
    private void runBeside(UiPlugin display, Runnable control, CompletableFuture<Boolean> ready) {
        CompletableFuture<Void> run = CompletableFuture.runAsync(control, work -> new Thread(work, IDENTIFIER).start())
                .whenComplete((nothing, failure) -> ready.complete(false));
        try {
            if (ready.join()) {
                display.runMainThread();
            }
        } finally {
            ending.bring();
        }
        try {
            run.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void control(
            List<Plugin> plugins,
            Map<String, String> resources,
            @Nullable String initialConfig,
            CompletableFuture<Boolean> ready) {
        Blackboard board = ofKind(plugins, RegistryPlugin.class).stream()
                .findFirst()
                .flatMap(store -> store.newRegistry(initialConfig).owner())
                .orElseThrow(() -> new IllegalArgumentException(
                        "No plugin offers a blackboard as the registry. Add a BlackboardRegistryPlugin."))
                .blackboard();
        Switchboard switchboard = new Switchboard(board, message -> loop().submit(message));
        Mediator own = switchboard.mediatorFor(this);
        ControllerSettings settings = Settings.read(board, IDENTIFIER, "controller", ControllerSettings.class);
        loop = new MainLoop(clock, pace, ending, settings, switchboard.orchestration, own);
        try (StartedPlugins started = new StartedPlugins(switchboard)) {
            try {
                started.start(plugins, resources);
                Map<String, Sensor> sensors = Sensor.allOf(board, ofKind(plugins, PreprocessorPlugin.class), own);
                ofKind(plugins, OrchestrationPlugin.class).stream()
                        .findFirst()
                        .ifPresent(orchestration -> switchboard.orchestration.start(orchestration, plugins));
                for (PlatformIntegrationPlugin platform : ofKind(plugins, PlatformIntegrationPlugin.class)) {
                    platform.takeControl(plugins, resources, initialConfig);
                }
                ready.complete(true);
                loop().run(sensors, ofKind(plugins, TimedPlugin.class), ofKind(plugins, TransportPlugin.class));
            } finally {
                ending.bring();
            }
        }
    }

    /** Ends the run after the message or tick in hand. Any thread may call it, also before the run begins. */
    @Override
    public void shutdownPlugin() {
        ending.bring();
    }

    /**
     * Moves mission time without a message, and does all that falls due up to and at that time. It is for a transport
     * that keeps step with another program, from within its {@code startListening}.
     *
     * @return false if the run has ended
     */
    public boolean advanceTo(long nanos) {
        loop().advanceTo(nanos);
        return !ending.hasCome();
    }

    private MainLoop loop() {
        return Objects.requireNonNull(loop, "takeControl comes first");
    }

    private static <P> List<P> ofKind(List<Plugin> plugins, Class<P> kind) {
        return plugins.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
