package dev.tiller.blackboard.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Declaration;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.input.InputException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SettingsTest {
    enum Kind {
        SAMPLED,
        INTEGRATED
    }

    record Noise(
            @Setting(description = "White noise.", orElse = "0.5", min = 0)
            double sigma) {}

    record Imu(
            @Setting(description = "Where its messages arrive.")
            String channel,

            @Setting(description = "How late its stamps are.", unit = "s", orElse = "0", min = 0, max = 1)
            double delayS,

            @Setting(description = "Its place.", unit = "m", orElse = "[0, 0, 0]", length = 3)
            RealArray leverArmM,

            @Setting(description = "What it reports.", orElse = "sampled")
            Kind kind,

            @Setting(description = "Its axes.", orElse = "[]")
            List<String> axes,

            Optional<Integer> downsample,
            Noise noise) {}

    private final Blackboard board = new Blackboard();

    private Imu read(String toml) {
        new Configuration().toml(toml, "car.toml").applyTo(board);
        return Settings.read(board, "inertial", "sensors/imu", Imu.class);
    }

    @Test
    void defaultsFillWhatTheFileLeavesOut() {
        assertThat(read("[sensors.imu]\nchannel = 1.10\ndelay_s = 1\nnoise.sigma = 2"))
                .isEqualTo(new Imu(
                        "1.10", 1, RealArray.of(0, 0, 0), Kind.SAMPLED, List.of(), Optional.empty(), new Noise(2)));
        assertThat(board.key("/sensors/imu/kind").orElseThrow().origin().kind()).isEqualTo(Origin.Kind.DEFAULT);
        assertThat(board.declarations())
                .contains(new Declaration(
                        "inertial",
                        Key.of("/sensors/imu/delay_s", Double.class),
                        Access.READ,
                        "s",
                        "How late its stamps are."));
    }

    @Test
    void allFaultsComeAtOnceWithFileLineAndMend() {
        assertThatThrownBy(
                        () -> read(
                                "[sensors.imu]\nchanel = 'a'\ndelay_s = 170\nlever_arm_m = [1, 2]\nkind = 'raw'\ndownsample = 2.5"))
                .isInstanceOf(InputException.class)
                .hasMessage("""
                        car.toml:2: 'chanel' is not a setting of 'sensors/imu'. Did you mean 'channel'?
                        /sensors/imu/channel is not set, and 'inertial' needs it. Add channel under [sensors.imu] in a configuration file. Where its messages arrive.
                        car.toml:3: /sensors/imu/delay_s: 170 is out of range. Give 0 to 1 s.
                        car.toml:4: /sensors/imu/lever_arm_m: it has 2 elements. Give 3.
                        car.toml:5: /sensors/imu/kind: the text 'raw' is not a Kind. Use one of SAMPLED, INTEGRATED.
                        car.toml:6: /sensors/imu/downsample: the real '2.5' is not an integer. Use a whole number that fits Integer.""");
    }

    @Test
    void aNameInAnotherCaseIsRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> read("[sensors.imu]\nchannel = 'a'\nDelay_S = 1"))
                .hasMessageContainingAll("car.toml:3", "'delay_s'");
    }

    @Test
    void aGroupInAnotherCaseIsRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> read("[sensors.imu]\nchannel = 'a'\n[sensors.IMU]\ndelay_s = 1"))
                .hasMessageContainingAll("car.toml:4", "letter case", "'sensors/imu'");
    }

    @Test
    void anUnknownNameElsewhereIsANewKey() {
        read("[sensors.imu]\nchannel = 'a'\n[mine]\nanything = 1");
        assertThat(board.peek("/mine/anything")).contains(1L);
    }

    @Test
    void recordsMayShareAGroup() {
        new Configuration()
                .toml("[sensors.imu]\nchannel = 'a'\nsigma = 3", "car.toml")
                .applyTo(board);
        assertThat(Settings.readPart(board, "model", "sensors/imu", Noise.class))
                .isEqualTo(new Noise(3));
        assertThat(read("").channel()).isEqualTo("a");
    }

    @Test
    void aWrittenRecordReadsBack() {
        Imu imu = new Imu(
                "/imu", 0.25, RealArray.of(1, 2, 3), Kind.INTEGRATED, List.of("x", "y"), Optional.of(4), new Noise(1));
        Settings.write(board.registry("app"), "sensors/imu", imu);
        assertThat(read("")).isEqualTo(imu);
    }
}
