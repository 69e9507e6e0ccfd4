package dev.tiller.pntos.navigation.alignment;

import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.fusion.Ekf;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds the turn from the levelled frame to north, however large, by matching the IMU's horizontal acceleration with
 * fixes. With north and east written as one complex number, {@code acceleration = turn × felt + tilt}, which is linear
 * in {@code turn = cos + i sin}. So a plain Kalman filter needs no first guess, and no idea of which way is forward.
 * Each state is such a pair.
 */
final class HeadingFilter {
    static final int POSITION = 0;
    static final int VELOCITY = 2;

    /** The acceleration that the frame's tilt hides. */
    static final int TILT = 4;

    /** How fast the gyros' biases change that; it turns with the platform. */
    private static final int DRIFT = 6;

    private static final int TURN = 8;
    private static final int SIZE = 10;
    private static final double UNKNOWN_TURN = 3;
    private static final double UNKNOWN_M = 1e4;
    private static final double UNKNOWN_MPS = 50;

    /** Scale errors, and the vertical's share of a tilted frame, keep the turn's length from being exactly one. */
    private static final double LENGTH_SIGMA = 0.1;

    private final StandardFusionStrategy filter;
    private final ImuErrors imu;
    private final double gyroBiasSigmaRadps;

    HeadingFilter(ImuErrors imu, boolean fromRest, double tiltSigmaMps2, double gyroBiasSigmaRadps) {
        this(new Ekf(), imu, gyroBiasSigmaRadps);
        double v = fromRest ? 0.1 : UNKNOWN_MPS;
        double drift = gyroBiasSigmaRadps * Leveller.GRAVITY_MPS2;
        EstimateWithCovariance start = EstimateWithCovariance.ofSigmas(
                UNKNOWN_M, UNKNOWN_M, v, v, tiltSigmaMps2, tiltSigmaMps2, drift, drift, UNKNOWN_TURN, UNKNOWN_TURN);
        filter.addStates(start.estimate(), start.covariance(), null);
    }

    private HeadingFilter(StandardFusionStrategy filter, ImuErrors imu, double gyroBiasSigmaRadps) {
        this.filter = filter;
        this.imu = imu;
        this.gyroBiasSigmaRadps = gyroBiasSigmaRadps;
    }

    /** Steps on by the velocity gained in the levelled frame, in which the platform has turned so far, to the given heading. */
    void propagate(double seconds, Vector3 gainMps, double headingRad, double turnedRad) {
        DMatrixRMaj phi = CommonOps_DDRM.identity(SIZE);
        product(phi, POSITION, VELOCITY, seconds, 0);
        product(phi, POSITION, TILT, seconds * seconds / 2, 0);
        product(phi, POSITION, TURN, gainMps.x() * seconds / 2, gainMps.y() * seconds / 2);
        product(phi, VELOCITY, TILT, seconds, 0);
        product(phi, VELOCITY, TURN, gainMps.x(), gainMps.y());
        product(phi, TILT, DRIFT, seconds * Math.cos(headingRad), seconds * Math.sin(headingRad));
        double root = Math.sqrt(seconds);
        double v = 2 * imu.accelNoise() * root;
        // An accelerometer bias hides in the tilt only while the platform keeps its heading.
        double tilt = Math.hypot(
                        imu.tiltNoise() * Leveller.GRAVITY_MPS2,
                        imu.accelBiasMps2() * Math.sqrt(Math.abs(turnedRad) / seconds))
                * root;
        // The heading gyro's bias is stood in for by a walk that goes as far in ten seconds.
        double turn = Math.hypot(imu.headingNoise(), gyroBiasSigmaRadps * Math.sqrt(10)) * root;
        filter.propagate(StandardDynamicsModel.linear(
                phi,
                Covariance.ofSigmas(0, 0, v, v, tilt, tilt, 0, 0, turn, turn).toMatrix()));
    }

    /** Takes a position that held a little earlier, given the acceleration felt lately. */
    void position(Vector3 nedM, double sigmaM, double lagS, Vector3 feltMps2) {
        DMatrixRMaj jacobian = new DMatrixRMaj(2, SIZE);
        product(jacobian, 0, POSITION, 1, 0);
        product(jacobian, 0, VELOCITY, -lagS, 0);
        product(jacobian, 0, TURN, feltMps2.x() * lagS * lagS / 2, feltMps2.y() * lagS * lagS / 2);
        update(jacobian, nedM.x(), nedM.y(), sigmaM, sigmaM);
    }

    /** Takes a velocity that held a little earlier, given the acceleration felt lately. */
    void velocity(Vector3 nedMps, double sigmaMps, double lagS, Vector3 feltMps2) {
        DMatrixRMaj jacobian = new DMatrixRMaj(2, SIZE);
        product(jacobian, 0, VELOCITY, 1, 0);
        product(jacobian, 0, TILT, -lagS, 0);
        product(jacobian, 0, TURN, -feltMps2.x() * lagS, -feltMps2.y() * lagS);
        update(jacobian, nedMps.x(), nedMps.y(), sigmaMps, sigmaMps);
    }

    /** A copy that also believes the turn to have unit length and about this direction. */
    HeadingFilter knowing(Angle turn) {
        HeadingFilter copy = new HeadingFilter(filter.copy(), imu, gyroBiasSigmaRadps);
        DMatrixRMaj jacobian = new DMatrixRMaj(2, SIZE);
        product(jacobian, 0, TURN, Math.cos(turn.rad()), -Math.sin(turn.rad()));
        copy.update(jacobian, 1, 0, LENGTH_SIGMA, turn.sigmaRad());
        return copy;
    }

    /** The turn, or unknown while its length is not near one: then either there was no motion, or the fixes lie. */
    Angle turn() {
        Vector3 turn = estimate(TURN);
        double sigma = sigma(TURN);
        if (sigma > 0.5 || Math.abs(turn.norm() - 1) > 3 * Math.hypot(sigma, LENGTH_SIGMA / 2)) {
            return Angle.UNKNOWN;
        }
        DMatrixRMaj p = filter.covariance();
        double across = turn.y() * turn.y() * p.get(TURN, TURN)
                + turn.x() * turn.x() * p.get(TURN + 1, TURN + 1)
                - 2 * turn.x() * turn.y() * p.get(TURN, TURN + 1);
        return new Angle(Math.atan2(turn.y(), turn.x()), Math.sqrt(across) / turn.dot(turn));
    }

    /** The natural logarithm of the odds that the turn is this one and not its opposite. */
    double logOdds(double turnRad) {
        double variance = sigma(TURN) * sigma(TURN);
        return 2 * estimate(TURN).dot(new Vector3(Math.cos(turnRad), Math.sin(turnRad), 0)) / variance;
    }

    Vector3 estimate(int state) {
        return new Vector3(filter.estimate().get(state), filter.estimate().get(state + 1), 0);
    }

    /** Of each component. */
    double sigma(int state) {
        return Math.sqrt(
                (filter.covariance().get(state, state) + filter.covariance().get(state + 1, state + 1)) / 2);
    }

    private void update(DMatrixRMaj jacobian, double real, double imaginary, double realSigma, double imaginarySigma) {
        DMatrixRMaj measured = DMatrixRMaj.wrap(2, 1, new double[] {real, imaginary});
        filter.update(
                StandardMeasurementModel.linear(
                        measured,
                        jacobian,
                        Covariance.ofSigmas(realSigma, imaginarySigma).toMatrix()),
                innovation -> true);
    }

    /** Writes the two-by-two block that multiplies by a complex number. */
    private static void product(DMatrixRMaj matrix, int row, int column, double real, double imaginary) {
        matrix.set(row, column, real);
        matrix.set(row, column + 1, -imaginary);
        matrix.set(row + 1, column, imaginary);
        matrix.set(row + 1, column + 1, real);
    }
}
