package dev.tiller.blackboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.input.InputException;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecsTest {
    record Tagged(UUID id, Object extra, double[] samples, Duration age) {}

    private static final Codec<UUID> UUIDS = new Codec<>() {
        @Override
        public String name() {
            return "uuid";
        }

        @Override
        public Class<UUID> type() {
            return UUID.class;
        }

        @Override
        public byte[] encode(UUID id) {
            return id.toString().getBytes(UTF_8);
        }

        @Override
        public UUID decode(byte[] bytes) {
            return UUID.fromString(new String(bytes, UTF_8));
        }
    };

    private final UUID id = new UUID(1, 2);
    private final Codecs standard = Codecs.standard();
    private final Codecs extended = standard.with(UUIDS);

    @Test
    void aCodecServesPayloadsAndComponents() {
        assertThat(extended.fromJson(extended.toJson(id))).isEqualTo(id);
        Tagged tagged = new Tagged(id, Access.READ, new double[] {1, 2}, Duration.ofSeconds(3));
        assertThat(extended.fromJson(extended.toJson(tagged)))
                .usingRecursiveComparison()
                .isEqualTo(tagged);
    }

    @Test
    void withoutACodecOnlyTheTextIsKeptAndMarked() {
        Object standIn = standard.fromJson(standard.toJson(id));
        assertThat(Codecs.isReplayable(standIn)).isFalse();
        assertThat(Values.text(standIn)).isEqualTo(id.toString());
    }

    @Test
    void aProgramWithoutTheCodecPassesAPayloadOnUnharmed() {
        Object carried = standard.fromJson(extended.toJson(new Message(id, "radio")));
        assertThat(extended.fromLiteral(standard.toLiteral(carried))).isEqualTo(new Message(id, "radio"));
    }

    @Test
    void aFileCannotHaveAnyOtherClassMade() {
        assertThat(Codecs.isReplayable(
                        standard.fromJson("{\"@type\":\"message\",\"class\":\"java.lang.Thread\",\"value\":{}}")))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[1,\"a\"]",
                "[[1],[1,2]]",
                "{}",
                "1 2",
                "[1",
                "99999999999999999999",
                "{\"@type\":\"real_array\",\"shape\":[2],\"values\":[]}"
            })
    void jsonThatIsNoValueIsRefused(String json) {
        assertThatThrownBy(() -> standard.fromJson(json)).isInstanceOf(InputException.class);
    }
}
