package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.aspn.Imu;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Turns IMU messages of either kind into mean rates, which can be held over a gap or split at a reset. */
final class RateReader {
    /** An interval of so many usual ones has lost a message. */
    private static final double GAP_PERIODS = 1.75;

    private static final double PERIOD_GAIN = 0.05;

    private final double statedPeriodS;
    private double usualPeriodS;
    private @Nullable Imu previous;

    RateReader(Duration period) {
        statedPeriodS = period.toNanos() / 1e9;
    }

    /** Whether the message is whole, and newer than the last one read. */
    boolean accepts(Imu imu) {
        return imu.accel().isFinite()
                && imu.gyro().isFinite()
                && (previous == null || imu.timeNanos() > previous.timeNanos());
    }

    /** Notes a message that the solution has already passed. */
    void skip(Imu imu) {
        previous = imu;
    }

    /** Gives the rates from the previous message, or else from the given time, up to this message. */
    Rates read(Imu imu, long solutionNanos) {
        Imu before = previous;
        previous = imu;
        if (imu.kind() == Imu.Kind.SAMPLED) {
            Imu start = before == null || before.kind() != imu.kind() ? imu : before;
            return new Rates(
                    imu.accel().plus(start.accel()).times(0.5),
                    imu.gyro().plus(start.gyro()).times(0.5));
        }
        double coveredS = statedPeriodS;
        if (coveredS == 0) {
            coveredS = before == null
                    ? (imu.timeNanos() - solutionNanos) / 1e9
                    : withoutGap((imu.timeNanos() - before.timeNanos()) / 1e9);
        }
        return new Rates(imu.accel().times(1 / coveredS), imu.gyro().times(1 / coveredS));
    }

    private double withoutGap(double intervalS) {
        if (usualPeriodS == 0 || intervalS * GAP_PERIODS * GAP_PERIODS < usualPeriodS) {
            // The first interval, or the sign that the first was itself a gap.
            usualPeriodS = intervalS;
        } else if (intervalS > GAP_PERIODS * usualPeriodS) {
            double covered = usualPeriodS;
            // A lasting change of rate is learned in time; one gap hardly counts.
            usualPeriodS *= 1 + PERIOD_GAIN / 10;
            return covered;
        }
        usualPeriodS += PERIOD_GAIN * (intervalS - usualPeriodS);
        return intervalS;
    }
}
