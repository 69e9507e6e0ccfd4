package dev.tiller.pntos.cyphal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.cyphal.internal.uavcan.Empty;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningTest {
    private final List<String> log = new CopyOnWriteArrayList<>();

    private Optional<CyphalNode> open(String... variables) {
        Map<String, String> environment = Stream.of(variables)
                .map(each -> each.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Blackboard board = Blackboard.builder().environment(environment).build();
        new Configuration().applyTo(board);
        return CyphalNode.open(board, (level, line) -> log.add(line));
    }

    @Test
    void withoutAnInterfaceNothingIsOpened() {
        assertThat(open()).isEmpty();
        assertThat(open("UAVCAN__UDP__IFACE=", "UAVCAN__CAN__IFACE=", "UAVCAN__LOOPBACK=0"))
                .isEmpty();
        assertThat(log).isEmpty();
        assertThat(open("UAVCAN__NODE__ID=42", "UAVCAN__UDP__IFCE=127.0.0.1")).isEmpty();
        assertThat(String.join("\n", log)).contains("Did you mean 'uavcan.udp.iface'?", "joins no network");
    }

    @Test
    void onLoopbackANodeReachesItself() throws Exception {
        try (CyphalNode node = open("UAVCAN__NODE__ID=42", "UAVCAN__LOOPBACK=1", "UAVCAN__CLN__INFO__ID=430")
                .orElseThrow()) {
            NodeInfo info = node.client("info", NodeInfo.SERVICE, 42, Duration.ofSeconds(60))
                    .orElseThrow()
                    .apply(new Empty())
                    .get();
            assertThat(info.name()).isEqualTo("dev.tiller.mission");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UAVCAN__CAN__IFACE=socketcan:can0 | Tiller has no Cyphal/CAN",
                "UAVCAN__UDP__IFACE=eth0 | is no IPv4 address",
                "UAVCAN__SERIAL__IFACE=socket://127.0.0.1 | socket://HOST:PORT",
                "UAVCAN__SERIAL__IFACE=./no/such/device | cannot be opened: no such device",
                "UAVCAN__NODE__ID=-1 | outside the range of natural16",
                "UAVCAN__NODE__ID=4,2 | not a comma",
                "UAVCAN__NODE__ID=4 2 | does not fit natural16[1]",
            })
    void anUnusableRegisterIsNamedWithItsCause(String variable, String cause) {
        assertThatThrownBy(() -> open(variable))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/cyphal/writeable=[] | writable",
                "/cyphal/name=My Node | is no node name",
                "/cyphal/serve_folder=no/such/folder | there is no folder",
                "/uavcan/node/unique_id=abc | 32 hexadecimal digits",
                "/uavcan/pub/p/id=9000 | Use 0 to 8191",
                "/uavcan/pub/p/type=uavcan.si.unit.mass.Vector3 | is no standard scalar or array type",
                "/uavcan/pub/p/period_s=-1 | out of range",
            })
    void anUnusableSettingIsNamedWithItsCause(String setting, String cause) {
        try (Bench bench = new Bench()) {
            assertThatThrownBy(() -> bench.start(
                            "/uavcan/pub/p/id=1",
                            "/uavcan/pub/p/key=/k",
                            "/uavcan/pub/p/type=uavcan.primitive.String",
                            setting))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause);
        }
    }

    @Test
    void aSerialConnectionThatIsLostIsMadeAgain() throws IOException {
        try (ServerSocket broker = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            broker.setSoTimeout(60_000);
            CyphalNode node = open(
                            "UAVCAN__NODE__ID=42", "UAVCAN__SERIAL__IFACE=socket://127.0.0.1:" + broker.getLocalPort())
                    .orElseThrow();
            broker.accept().close();
            try (node;
                    Socket again = broker.accept()) {
                again.setSoTimeout(60_000);
                assertThat(again.getInputStream().read())
                        .as("the delimiter before a frame")
                        .isZero();
            }
        }
    }
}
