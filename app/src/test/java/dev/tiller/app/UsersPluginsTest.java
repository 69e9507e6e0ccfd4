package dev.tiller.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Outcome;
import dev.tiller.pntos.api.ControllerPlugin;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.RegistryPlugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.runtime.controller.TimedPlugin;
import dev.tiller.pntos.runtime.mission.MissionPlugin;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class UsersPluginsTest {
    @TempDir
    Path folder;

    /** A sensor driver of a user's own, as a jar would supply it. */
    public static final class Driver implements TransportPlugin {
        private @Nullable Mediator mediator;

        @Override
        public String identifier() {
            return "driver";
        }

        @Override
        public void initPlugin(@Nullable String resources, Mediator mediator) {
            this.mediator = mediator;
        }

        @Override
        public void startListening() {
            for (long tenth = 0; tenth <= 20; tenth++) {
                mediator.processMessage(new Message(SmallRuns.imu().withTime(tenth * 100_000_000L), "bus"));
            }
        }

        @Override
        public void stopListening() {}

        @Override
        public void broadcast(Message message, @Nullable String channel) {}
    }

    private record Store(String identifier, Registry registry) implements RegistryPlugin {
        @Override
        public Registry newRegistry(@Nullable String initialConfig) {
            return registry;
        }
    }

    /** The least that a controller must do to run a mission. */
    private record Metronome(String identifier, Mediator mediator) implements ControllerPlugin {
        @Override
        public void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String config) {
            MissionPlugin mission = (MissionPlugin) plugins.stream()
                    .filter(MissionPlugin.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            mission.initPlugin(null, mediator);
            mission.takeControl(plugins, resources, config);
            for (long nanos = 0; nanos != TimedPlugin.FINISHED; ) {
                nanos = mission.step(nanos);
            }
            mission.shutdownPlugin();
        }
    }

    @Test
    void aTransportThatServiceLoaderFindsBecomesTheSource() throws IOException {
        RunResult result = withService(Driver.class.getName());
        assertThat(result.counts()).containsEntry("/input/imu/accepted", 21L);
        assertThat(result.elapsedS()).isEqualTo(2);
    }

    @Test
    void aServiceFileThatNamesNoClassIsAnInputError() {
        assertThatThrownBy(() -> withService("com.example.Gone"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("com.example.Gone");
    }

    @Test
    void aUsersControllerDrivesTheMissionInPlaceOfOurs() throws IOException {
        Mediator noSolutions = (Mediator) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Mediator.class}, (proxy, method, arguments) -> List.of());
        RunResult result = Run.of(SmallRuns.mission(folder, "<WaitSeconds seconds='600'/>"))
                .plugin(new Metronome("metronome", noSolutions))
                .execute();
        assertThat(result.outcome()).isEqualTo(Outcome.SUCCESS);
        assertThat(result.elapsedS()).isEqualTo(600);
    }

    @Test
    void aUsersRegistryPluginBringsTheBlackboardThatTheRunIsConfiguredAndTickedOn() throws IOException {
        try (Blackboard mine = new Blackboard()) {
            mine.setAll("host", Map.of("/depth", 3L), false);
            RunResult result = Run.of(SmallRuns.mission(folder, "<Script code='sum := depth + margin'/>"))
                    .plugin(new Store("store", mine.registry("store")))
                    .set("/margin=4")
                    .execute();
            assertThat(result.outcome()).isEqualTo(Outcome.SUCCESS);
            assertThat(mine.client("host").untypedReader("/sum").getDouble()).isEqualTo(7);
        }
    }

    @Test
    void aRegistryThatIsNoBlackboardsIsRefusedUnlessTheSettingsLeaveItOut() throws IOException {
        Registry foreign = (Registry) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Registry.class},
                (proxy, method, arguments) -> Optional.empty());
        Run run = Run.of(SmallRuns.mission(folder, "<AlwaysSuccess/>")).plugin(new Store("foreign", foreign));
        assertThatThrownBy(run::execute)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("foreign is no blackboard's");
        assertThat(run.set("/plugins/without=[\"foreign\"]").execute().outcome())
                .isEqualTo(Outcome.SUCCESS);
    }

    @Test
    void aStateFolderIsRefusedWhenAUsersRegistryWouldIgnoreIt() throws IOException {
        try (Blackboard mine = new Blackboard()) {
            Run run = Run.of(SmallRuns.mission(folder, "<AlwaysSuccess/>"))
                    .plugin(new Store("store", mine.registry("store")))
                    .state(folder.resolve("state"));
            assertThatThrownBy(run::execute).isInstanceOf(InputException.class).hasMessageStartingWith("--state");
        }
    }

    private RunResult withService(String className) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), className);
        try (URLClassLoader jar = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return Run.of(SmallRuns.mission(folder, "<AlwaysRunning/>"))
                    .pluginsFrom(jar)
                    .set("/sensors/imu/channel=bus")
                    .execute();
        }
    }
}
