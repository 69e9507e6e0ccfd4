package dev.tiller.pntos.navigation.alignment;

import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.models.internal.Calibration;

/**
 * Keeps the platform's attitude in a <em>levelled frame</em>: down is down, but north is wherever the platform faced at
 * first. It levels from the mean specific force, and at rest takes the mean turn rate for the gyros' bias.
 */
final class Leveller {
    /** Good enough anywhere for turning an acceleration into a tilt. */
    static final double GRAVITY_MPS2 = 9.8;

    /** The Earth's turn and a rocking body limit what a rest can show of the biases. */
    private static final double BIAS_FLOOR_RADPS = 1.5e-4;

    private final Calibration prior;
    private final double gyroNoise;
    private Quaternion attitude = Quaternion.IDENTITY;
    private Vector3 gyroBiasRadps;
    private double gyroBiasSigmaRadps;
    private Sums recent = Sums.NONE;
    private Sums lastStill = Sums.NONE;
    private Sums atRest = Sums.NONE;
    private Vector3 sinceLevelledMps = Vector3.ZERO;

    /** Angle gathered over some time. */
    private record Sums(double seconds, Vector3 angleRad) {
        static final Sums NONE = new Sums(0, Vector3.ZERO);

        Sums plus(double moreSeconds, Vector3 moreRad) {
            return new Sums(seconds + moreSeconds, angleRad.plus(moreRad));
        }
    }

    Leveller(Calibration prior, double gyroNoise) {
        this.prior = prior;
        this.gyroNoise = gyroNoise;
        gyroBiasRadps = prior.gyroBiasRadps();
        gyroBiasSigmaRadps = prior.gyroBiasSigmaRadps();
    }

    /** Follows one IMU message, and returns the velocity that it adds in the levelled frame, gravity not taken out. */
    Vector3 advance(Imu imu, double seconds) {
        double scale = imu.kind() == Imu.Kind.SAMPLED ? seconds : 1;
        Vector3 angleRad = imu.gyro().times(scale);
        attitude = attitude.times(Quaternion.ofRotationVector(angleRad.plus(gyroBiasRadps, -seconds)));
        recent = recent.plus(seconds, angleRad);
        Vector3 gainMps = attitude.rotate(imu.accel().times(scale).plus(prior.accelBiasMps2(), -seconds));
        sinceLevelledMps = sinceLevelledMps.plus(gainMps);
        return gainMps;
    }

    /** Starts afresh the span over which {@link #level} averages. */
    void forgetForces() {
        sinceLevelledMps = Vector3.ZERO;
    }

    /** Turns the frame so that the mean force since the last time points up, and keeps the heading. */
    void level() {
        Vector3 force = attitude.inverse().rotate(sinceLevelledMps);
        double rollRad = Math.atan2(-force.y(), -force.z());
        double pitchRad = Math.atan2(force.x(), Math.hypot(force.y(), force.z()));
        attitude = Quaternion.ofEuler(rollRad, pitchRad, attitude.headingRad());
        forgetForces();
    }

    /**
     * Hears that the platform stands still. The newest span may hold the start of a move, so each span counts towards
     * the biases only once the next was still too.
     */
    void stoodStill(boolean alsoJustBefore) {
        if (alsoJustBefore) {
            atRest = atRest.plus(lastStill.seconds(), lastStill.angleRad());
        }
        lastStill = alsoJustBefore ? recent : Sums.NONE;
        recent = Sums.NONE;
        if (atRest.seconds() > 0) {
            double measured = gyroNoise * gyroNoise / atRest.seconds() + BIAS_FLOOR_RADPS * BIAS_FLOOR_RADPS;
            double before = prior.gyroBiasSigmaRadps() * prior.gyroBiasSigmaRadps();
            double weight = before / (before + measured);
            gyroBiasRadps = prior.gyroBiasRadps().times(1 - weight).plus(atRest.angleRad(), weight / atRest.seconds());
            gyroBiasSigmaRadps = Math.sqrt(weight * measured);
        }
    }

    Quaternion attitude() {
        return attitude;
    }

    Vector3 gyroBiasRadps() {
        return gyroBiasRadps;
    }

    double gyroBiasSigmaRadps() {
        return gyroBiasSigmaRadps;
    }
}
