package dev.tiller.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.pntos.lcm.Command;
import dev.tiller.pntos.lcm.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorCommandsTest {
    private final Blackboard board = new Blackboard();
    private final OperatorCommands commands = new OperatorCommands(board, new RunLog(new RunListener() {}));

    @BeforeEach
    void giveTheMissionItsKeys() {
        board.client("mission").booleanReader("/operator/pause");
        board.client("mission").reader(Key.textList("/operator/exclude"));
        board.setAll("mission", Map.of("/operator/limit_m", 5.0, "/nav/mode", "waiting"), false);
    }

    @Test
    void aCommandSetsAnOperatorKeyUnderItsOwnName() {
        assertThat(commands.obey(new Command(7, "/operator/pause", "true")))
                .isEqualTo(new Reply(7, true, "/operator/pause = true"));
        assertThat(board.key("/operator/pause").orElseThrow().stamp().writer()).isEqualTo("operator over lcm");
        assertThat(commands.obey(new Command(8, "/operator/exclude", "baro")).accepted())
                .isTrue();
        assertThat(board.peek("/operator/exclude")).contains(List.of("baro"));
    }

    @ParameterizedTest
    @CsvSource({
        "/nav/mode,coasting",
        "/operator/../nav/mode,coasting",
        "/operator/paus,true",
        "/operator/pause,perhaps",
        "/operator/limit_m,far",
        "'',''"
    })
    void anythingElseIsRefusedAndChangesNothing(String key, String value) {
        List<String> before = values();
        assertThat(commands.obey(new Command(1, key, value)).accepted()).isFalse();
        assertThat(values()).isEqualTo(before);
    }

    private List<String> values() {
        return board.keys().stream().map(key -> key.path() + "=" + key.value()).toList();
    }
}
