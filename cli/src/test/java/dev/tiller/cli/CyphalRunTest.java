package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.pntos.cyphal.CyphalNode;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CyphalRunTest {
    private static final String MISSION = """
            <root BTCPP_format="4"><BehaviorTree ID="Main"><Sequence>
              <WaitForCyphalNode node="com.example.peer" node_id="{peer}" timeout_s="60"/>
              <ScriptCondition code="{/cyphal/nodes/20/health} == 'nominal'"/>
              <WriteCyphalRegister node="{peer}" register="m.gain" value="2.5" timeout_s="60"/>
            </Sequence></BehaviorTree></root>""";

    @TempDir
    Path folder;

    /** Another plugin of the run, with something to say. */
    public static final class Talker implements UtilityPlugin {
        @Override
        public String identifier() {
            return "talker";
        }

        @Override
        public void initPlugin(String resources, Mediator mediator) {
            mediator.log(LoggingLevel.WARN, "the antenna is loose");
        }
    }

    private Path mission() throws IOException {
        return Files.writeString(folder.resolve("mission.xml"), MISSION);
    }

    private static ServerSocket listen() throws IOException {
        ServerSocket server = new ServerSocket(0, 2, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        server.setSoTimeout(60_000);
        return server;
    }

    /** Joins the next two connections as a cable would. */
    private static void bridge(ServerSocket server) {
        try (Socket one = server.accept();
                Socket other = server.accept()) {
            new Thread(() -> carry(one, other)).start();
            carry(other, one);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void carry(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException unplugged) {
            // Either end may be the first to leave.
        }
    }

    @Test
    void aRunJoinsByItsEnvironmentConfiguresANodeAndReplaysWithoutANetwork() throws IOException {
        List<String> peersLog = new CopyOnWriteArrayList<>();
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Plugin.class.getName()),
                Talker.class.getName());
        try (ServerSocket cable = listen();
                Blackboard peer = new Blackboard()) {
            String address = "socket://127.0.0.1:" + cable.getLocalPort();
            new Thread(() -> bridge(cable)).start();
            peer.setAll(
                    "test",
                    Map.of(
                            "/uavcan/node/id",
                            20,
                            "/uavcan/serial/iface",
                            address,
                            "/cyphal/name",
                            "com.example.peer",
                            "/cyphal/writable",
                            List.of("m"),
                            "/m/gain",
                            1.0),
                    false);
            CyphalNode node = CyphalNode.open(peer, (level, line) -> peersLog.add(level + " " + line))
                    .orElseThrow();
            try (node) {
                Child.java(Tiller.class, "run", mission(), "--plugins", folder, "--out", folder.resolve("out"))
                        .env("UAVCAN__NODE__ID", "42")
                        .env("UAVCAN__DIAGNOSTIC__SEVERITY", "4")
                        .env("UAVCAN__SERIAL__IFACE", address)
                        .run()
                        .outOrFail();
            }
            assertThat(peersLog).contains("WARN Node 42: talker: the antenna is loose");
            assertThat(peer.peek("/m/gain")).contains(2.5);
            assertThat(peer.key("/m/gain").orElseThrow().stamp().writer()).isEqualTo("cyphal node 42");
        }
        Cli.run("replay", folder.resolve("out/recording.jsonl")).outOrFail();
    }

    @Test
    void aRunWithoutTheRegistersLoadsNoTransport() throws IOException {
        Path plain = Files.writeString(
                folder.resolve("plain.xml"),
                "<root BTCPP_format='4'><BehaviorTree ID='Main'><AlwaysSuccess/></BehaviorTree></root>");
        String loaded = Child.command(
                        Child.javaWords(Tiller.class, "-verbose:class"), "run", plain, "--out", folder.resolve("out"))
                .run()
                .outOrFail();
        assertThat(loaded)
                .contains("cyphal.CyphalPlugin")
                .doesNotContain("cyphal.CyphalNode", "cyphal.internal.transport", "jSerialComm");
    }

    @Test
    void theExplorerKnowsThatAnotherNodeMayWriteAWritableKey() throws IOException {
        Path mission = Files.writeString(
                folder.resolve("gain.xml"),
                "<root BTCPP_format='4'><BehaviorTree ID='Main'><AlwaysRunning name='wild' _skipIf='{/m/gain} == 1'/></BehaviorTree></root>");
        for (String writable : List.of("m", "other")) {
            Path config = Files.writeString(
                    folder.resolve("gain.toml"), "m.gain = 1\ncyphal.writable = ['" + writable + "']");
            assertThat(Cli.run("check", mission, "--config", config, "--never", "running('wild')")
                            .out())
                    .contains(writable.equals("m") ? "Violated" : "Proven");
        }
    }

    @Test
    void checkKnowsTheNodesKeysAndConnectsToNothing() throws IOException {
        try (ServerSocket cable = listen()) {
            Path config = Files.writeString(
                    folder.resolve("bus.toml"),
                    "uavcan.serial.iface = 'socket://127.0.0.1:" + cable.getLocalPort() + "'");
            Cli.run("check", mission(), "--config", config).outOrFail();
            cable.setSoTimeout(1);
            assertThatThrownBy(cable::accept).isInstanceOf(SocketTimeoutException.class);
        }
        Cli.run(
                        "check",
                        Needs.project("demos/missions/cyphal-sensor.xml"),
                        "--config",
                        Needs.project("demos/configs/cyphal-sensor.toml"))
                .outOrFail();
    }
}
