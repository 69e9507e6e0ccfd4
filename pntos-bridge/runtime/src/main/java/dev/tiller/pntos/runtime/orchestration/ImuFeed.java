package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Vector3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Learns the IMU's period, notices lost messages, and measures how much the platform shakes. */
final class ImuFeed {
    /** Shake is the spread of five means over this span each, which leaves out an idling engine. */
    private static final long BLOCK_NANOS = 200_000_000;

    private static final int BLOCKS = 5;
    private static final int PERIODS_AVERAGED = 200;

    /** Stamps jitter, so only a step this much longer than usual means that messages were lost. */
    private static final double LOST_PERIODS = 1.75;

    private final Vector3[] forces = new Vector3[BLOCKS];
    private final Vector3[] rates = new Vector3[BLOCKS];
    private final double[] sums = new double[6];
    private @Nullable Imu last;
    private double periodS;
    private int periods;
    private double lostS;
    private int samples;
    private double rattle;
    private long blocks;
    private long blockEndNanos;

    void take(Imu imu) {
        Imu previous = last;
        last = imu;
        if (previous == null) {
            blockEndNanos = imu.timeNanos() + BLOCK_NANOS;
            return;
        }
        double stepS = (imu.timeNanos() - previous.timeNanos()) / 1e9;
        boolean lost = periods > 0 && stepS > LOST_PERIODS * periodS;
        if (!lost) {
            periods = Math.min(periods + 1, PERIODS_AVERAGED);
            periodS += (stepS - periodS) / periods;
        }
        lostS = lost ? stepS - periodS : 0;
        if (imu.kind() == Imu.Kind.SAMPLED) {
            Vector3 change = imu.gyro().minus(previous.gyro()).times(periodS);
            rattle += change.x() * change.x() + change.y() * change.y();
        }
        gather(imu);
    }

    private void gather(Imu imu) {
        add(imu.accel(), 0);
        add(imu.gyro(), 3);
        samples++;
        if (imu.timeNanos() >= blockEndNanos) {
            double scale = 1 / (samples * (imu.kind() == Imu.Kind.SAMPLED ? 1 : periodS));
            int slot = (int) (blocks++ % BLOCKS);
            forces[slot] = Vector3.of(sums, 0).times(scale);
            rates[slot] = Vector3.of(sums, 3).times(scale);
            Arrays.fill(sums, 0);
            samples = 0;
            blockEndNanos = imu.timeNanos() + BLOCK_NANOS;
        }
    }

    private void add(Vector3 term, int first) {
        sums[first] += term.x();
        sums[first + 1] += term.y();
        sums[first + 2] += term.z();
    }

    /**
     * The root of the summed squares of how roll and pitch increments changed from sample to sample, since this was last
     * asked. Sampling mistakes such vibration for turning; an IMU that integrates does not, and gives zero.
     */
    double takeRattleRad() {
        double rad = Math.sqrt(rattle);
        rattle = 0;
        return rad;
    }

    /** The time that went unmeasured just before the latest message. */
    double lostS() {
        return lostS;
    }

    /** How long the IMU has been silent at a time; zero before its first message. */
    double silenceS(long nanos) {
        return last == null ? 0 : (nanos - last.timeNanos()) / 1e9;
    }

    /** Whether a full second has been seen. */
    boolean knowsShake() {
        return blocks >= BLOCKS;
    }

    double shakeMps2() {
        return spread(forces);
    }

    double turnShakeRadps() {
        return spread(rates);
    }

    private static double spread(Vector3[] means) {
        Vector3 centre = Vector3.ZERO;
        for (Vector3 mean : means) {
            centre = centre.plus(mean, 1.0 / BLOCKS);
        }
        double squares = 0;
        for (Vector3 mean : means) {
            squares += mean.minus(centre).dot(mean.minus(centre));
        }
        return Math.sqrt(squares / BLOCKS);
    }
}
