package dev.tiller.pntos.navigation.models;

import static dev.tiller.pntos.navigation.models.InertialErrors.ACCEL_BIAS;
import static dev.tiller.pntos.navigation.models.InertialErrors.FORCE_SENSITIVITY;
import static dev.tiller.pntos.navigation.models.InertialErrors.GYRO_BIAS;
import static dev.tiller.pntos.navigation.models.InertialErrors.GYRO_SCALE;
import static dev.tiller.pntos.navigation.models.InertialErrors.POSITION;
import static dev.tiller.pntos.navigation.models.InertialErrors.SIZE;
import static dev.tiller.pntos.navigation.models.InertialErrors.TILT;
import static dev.tiller.pntos.navigation.models.InertialErrors.VELOCITY;
import static dev.tiller.pntos.navigation.models.InertialErrors.VIBRATION_BIAS;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.StateView;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.internal.LocalEarth;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * How {@link InertialErrors} grow: the Pinson model in north-east-down (Titterton and Weston, Strapdown Inertial
 * Navigation Technology, chapter 12), without the terms in position error over the Earth's radius.
 */
final class InertialErrorBlock implements StandardStateBlock {
    /** Road vibration is taken to be fully there from this speed on. */
    private static final double VIBRATING_MPS = 5;

    private final String label;
    private final ImuErrors imu;
    private final DMatrixRMaj phi = CommonOps_DDRM.identity(SIZE);
    private final DMatrixRMaj qd = new DMatrixRMaj(SIZE, SIZE);
    private @Nullable Motion midStep;

    InertialErrorBlock(String label, ImuErrors imu) {
        this.label = label;
        this.imu = imu;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public int numStates() {
        return SIZE;
    }

    @Override
    public void receiveAuxData(List<Message> aux) {
        midStep = Motion.of(aux);
    }

    @Override
    public StandardDynamicsModel generateDynamics(StateView states, long fromNanos, long toNanos) {
        if (midStep == null) {
            throw new IllegalStateException(
                    label + " needs the inertial's motion as auxiliary data before it can step.");
        }
        double seconds = (toNanos - fromNanos) / 1e9;
        navigationTerms(midStep, seconds);
        sensorTerms(midStep, seconds);
        noise(seconds);
        return StandardDynamicsModel.linear(phi, qd);
    }

    private void navigationTerms(Motion motion, double seconds) {
        Pva at = motion.solution();
        LocalEarth place = new LocalEarth(at.latitudeRad(), at.heightM());
        Vector3 earth = place.earthRateNed();
        Vector3 frame = earth.plus(place.transportRateNed(at.velocityNedMps()));
        for (int i = 0; i < 3; i++) {
            Vector3 axis = Cells.AXES.get(i);
            Vector3 misplacedForce = axis.cross(motion.forces().forceNedMps2());
            phi.set(POSITION + i, VELOCITY + i, seconds);
            Cells.setColumn(
                    phi, VELOCITY, VELOCITY + i, axis.plus(earth.plus(frame).cross(axis), -seconds));
            Cells.setColumn(
                    phi, TILT, VELOCITY + i, place.transportRateNed(axis).times(-seconds));
            Cells.setColumn(phi, POSITION, TILT + i, misplacedForce.times(seconds * seconds / 2));
            Cells.setColumn(phi, VELOCITY, TILT + i, misplacedForce.times(seconds));
            Cells.setColumn(phi, TILT, TILT + i, axis.plus(frame.cross(axis), -seconds));
        }
    }

    private void sensorTerms(Motion motion, double seconds) {
        Vector3 force = motion.forces().forceNedMps2();
        for (int i = 0; i < 3; i++) {
            Vector3 gathered =
                    motion.solution().attitude().rotate(Cells.AXES.get(i)).times(-seconds);
            Cells.setColumn(phi, POSITION, ACCEL_BIAS + i, gathered.times(seconds / 2));
            Cells.setColumn(phi, VELOCITY, ACCEL_BIAS + i, gathered);
            Cells.setColumn(phi, VELOCITY, GYRO_BIAS + i, gathered.cross(force).times(seconds / 2));
            Cells.setColumn(phi, TILT, GYRO_BIAS + i, gathered);
            Cells.setColumn(
                    phi,
                    TILT,
                    GYRO_SCALE + i,
                    gathered.times(motion.forces().rateBodyRadps().get(i)));
        }
        double vibration = Math.min(1, motion.solution().velocityNedMps().norm() / VIBRATING_MPS);
        phi.set(TILT + 2, FORCE_SENSITIVITY, -seconds * motion.toPlatform(force).x());
        phi.set(TILT + 2, VIBRATION_BIAS, -seconds * vibration);
    }

    private void noise(double seconds) {
        double velocity = walked(imu.accelNoise(), seconds);
        for (int i = 0; i < 3; i++) {
            qd.set(POSITION + i, POSITION + i, velocity * seconds * seconds / 3);
            qd.set(POSITION + i, VELOCITY + i, velocity * seconds / 2);
            qd.set(VELOCITY + i, POSITION + i, velocity * seconds / 2);
            qd.set(VELOCITY + i, VELOCITY + i, velocity);
            qd.set(TILT + i, TILT + i, walked(i < 2 ? imu.tiltNoise() : imu.headingNoise(), seconds));
            qd.set(ACCEL_BIAS + i, ACCEL_BIAS + i, walked(imu.accelBiasWalk(), seconds));
            qd.set(GYRO_BIAS + i, GYRO_BIAS + i, walked(imu.gyroBiasWalk(), seconds));
        }
    }

    private static double walked(double density, double seconds) {
        return density * density * seconds;
    }

    @Override
    public InertialErrorBlock copy() {
        InertialErrorBlock copy = new InertialErrorBlock(label, imu);
        copy.midStep = midStep;
        return copy;
    }
}
