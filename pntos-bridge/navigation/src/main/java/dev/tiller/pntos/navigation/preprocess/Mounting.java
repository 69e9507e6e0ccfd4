package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Rotations;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Turns an IMU's vectors, and a whole velocity along a sensor's axes, into the platform's frame. */
final class Mounting implements AspnPreprocessor {
    /** Lets through a matrix typed with three decimals. */
    private static final double TOLERANCE = 2e-3;

    private final Quaternion rotation;

    Mounting(RealArray setting, String path) {
        double[] v = setting.toArray();
        if (v.length != 3 && v.length != 9) {
            throw new InputException(path + " has " + v.length
                    + " numbers. Give a 3 by 3 matrix by rows, or roll, pitch and yaw in degrees.");
        }
        rotation = v.length == 3
                ? Quaternion.ofEuler(Math.toRadians(v[0]), Math.toRadians(v[1]), Math.toRadians(v[2]))
                : Rotations.quaternion(DMatrixRMaj.wrap(3, 3, v));
        if (!rotation.isFinite() || (v.length == 9 && !matches(Rotations.matrix(rotation).data, v))) {
            throw new InputException(path + ": " + setting
                    + " is not a rotation. Its rows must have length 1, stand at right angles and be right-handed.");
        }
    }

    @Override
    public AspnMessage change(AspnMessage measurement) {
        if (measurement instanceof Imu imu) {
            return new Imu(
                    imu.header(),
                    imu.timeNanos(),
                    imu.kind(),
                    rotation.rotate(imu.accel()),
                    rotation.rotate(imu.gyro()));
        }
        if (measurement instanceof Velocity v
                && v.frame() == Velocity.Frame.SENSOR
                && v.covariance().size() == 3) {
            DMatrixRMaj matrix = Rotations.matrix(rotation);
            DMatrixRMaj half = CommonOps_DDRM.mult(matrix, v.covariance().toMatrix(), null);
            Covariance turned = Covariance.of(CommonOps_DDRM.multTransB(half, matrix, new DMatrixRMaj(3, 3)));
            return new Velocity(v.header(), v.timeNanos(), v.frame(), rotation.rotate(v.mps()), turned);
        }
        return measurement;
    }

    private static boolean matches(double[] exact, double[] typed) {
        return IntStream.range(0, exact.length).allMatch(i -> Math.abs(exact[i] - typed[i]) < TOLERANCE);
    }
}
