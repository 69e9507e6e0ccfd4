package dev.tiller.pntos.navigation.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Vector3;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreprocessorsTest {
    private static final long STEP = 10_000_000;

    @Test
    void smoothingRemovesJitterFollowsTheClockAndKeepsGaps() {
        for (boolean counted : new boolean[] {true, false}) {
            TimeSmoother smoother = new TimeSmoother(0.01);
            Random random = new Random(1);
            long last = 0;
            for (int i = 0; i < 20_000; i += i == 9000 ? 2 : i == 12_000 ? 1500 : 1) {
                long truth = Math.round(i * STEP * 1.0001);
                Header header = new Header(0, 0, 0, counted ? (60_000 + i) % 65_536 : 0);
                long smoothed = smoother.change(imu(header, truth + random.nextInt(4_000_000)))
                        .timeNanos();
                assertThat(smoothed - truth).isBetween(0L, 4_000_000L);
                if (i > 0) {
                    assertThat((double) Math.floorMod(smoothed - last + STEP / 2, STEP))
                            .isCloseTo(STEP / 2.0, within(1e5));
                }
                last = smoothed;
            }
        }
    }

    @Test
    void downsamplingAddsUpIncrementsAndThinsOutOtherMessages() {
        Downsampler increments = new Downsampler(3);
        Downsampler pressures = new Downsampler(3);
        assertThat(IntStream.range(0, 7)
                        .mapToObj(i -> (Imu) increments.change(imu(Header.NONE, i)))
                        .filter(Objects::nonNull))
                .extracting(imu -> imu.timeNanos() + ":" + imu.accel().x())
                .containsExactly("2:3.0", "5:3.0");
        assertThat(IntStream.range(0, 7).filter(i -> pressures.change(new Barometer(Header.NONE, i, 1e5, 1)) != null))
                .containsExactly(0, 3, 6);
    }

    @Test
    void anOutageCountsFromTheFirstMessage() {
        SimulatedOutage outage = new SimulatedOutage(RealArray.of(1, 3, 5, 6), "/s/outage_s");
        assertThat(IntStream.range(0, 7).filter(i -> outage.change(imu(Header.NONE, (100 + i) * 100 * STEP)) != null))
                .containsExactly(0, 3, 4, 6);
        assertThatThrownBy(() -> new SimulatedOutage(RealArray.of(3, 1), "/s/outage_s"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aMountingIsAMatrixOrThreeAnglesAndNeverAMirror() {
        for (RealArray facingRight : List.of(RealArray.of(0, 0, 90), RealArray.of(0, -1, 0, 1, 0, 0, 0, 0, 1))) {
            Imu turned = (Imu) new Mounting(facingRight, "/s/mounting").change(imu(Header.NONE, 0));
            assertThat(turned.accel().toArray()).containsExactly(new double[] {-2, 1, 3}, within(1e-12));
        }
        assertThatThrownBy(() -> new Mounting(RealArray.of(1, 0, 0, 0, 1, 0, 0, 0, -1), "/s/mounting"))
                .hasMessageContainingAll("/s/mounting", "right-handed");
    }

    @Test
    void aPressureBecomesAHeightWithItsVariance() {
        Altitude height = (Altitude) new PressureToHeight().change(new Barometer(Header.NONE, 0, 101_325, 144));
        assertThat(height.altitudeM()).isZero();
        // At sea level a metre of air weighs 12.01 Pa.
        assertThat(height.varianceM2()).isCloseTo(1, within(0.01));
    }

    @Test
    void aDelayMovesTheStampBackAndKeepsTheSource() {
        assertThat(new TimeBias(0.01).process(new Message(imu(Header.NONE, 3 * STEP), "imu")))
                .containsExactly(new Message(imu(Header.NONE, 2 * STEP), "imu"));
    }

    private static Imu imu(Header header, long nanos) {
        return new Imu(header, nanos, Imu.Kind.INTEGRATED, new Vector3(1, 2, 3), Vector3.ZERO);
    }
}
