package dev.tiller.pntos.navigation.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.fusion.Ekf;
import dev.tiller.pntos.navigation.fusion.FusionEngine;
import dev.tiller.pntos.navigation.inertial.StrapdownInertial;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.PositionModel;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Holds each linear model against the motion that it stands for. */
class ErrorModelTest {
    private static final Geodetic PLACE = new Geodetic(0.7, -1.5, 200);
    private static final Quaternion ATTITUDE = Quaternion.ofEuler(0.05, -0.1, 2.2);
    private static final Vector3 FORCE = new Vector3(1, 2, -9.7);
    private static final Vector3 RATE = new Vector3(0.01, -0.02, 0.2);
    private static final Pva INERTIAL = pva(PLACE, ATTITUDE.rotate(new Vector3(15, 0.1, -0.1)), ATTITUDE);
    private static final Motion MOTION = new Motion(INERTIAL, new InertialForcesRates(0, ATTITUDE.rotate(FORCE), RATE));

    private static Pva pva(Geodetic at, Vector3 velocity, Quaternion attitude) {
        return new Pva(
                Header.NONE, 0, at.latitudeRad(), at.longitudeRad(), at.heightM(), velocity, attitude, Covariance.NONE);
    }

    private static Pva truth(double[] errors) {
        return pva(
                PLACE.plus(Vector3.of(errors, InertialErrors.POSITION)),
                INERTIAL.velocityNedMps().plus(Vector3.of(errors, InertialErrors.VELOCITY)),
                Quaternion.ofRotationVector(Vector3.of(errors, InertialErrors.TILT))
                        .times(ATTITUDE));
    }

    private static StrapdownInertial flown(Pva start, double[] errors) {
        StrapdownInertial inertial = new StrapdownInertial(start, Duration.ofSeconds(1), Duration.ZERO);
        inertial.correctSensorErrors(
                0,
                new StandardInertialErrors(
                        Vector3.of(errors, InertialErrors.ACCEL_BIAS),
                        Vector3.of(errors, InertialErrors.GYRO_BIAS),
                        Vector3.ZERO,
                        Vector3.of(errors, InertialErrors.GYRO_SCALE)));
        for (int i = 1; i <= 50; i++) {
            inertial.processMessage(
                    new Message(new Imu(Header.NONE, i * 10_000_000L, Imu.Kind.SAMPLED, FORCE, RATE), "imu"));
        }
        return inertial;
    }

    @Test
    void eachErrorGrowsAsTwoMechanisationsDriftApart() {
        StrapdownInertial nominal = flown(INERTIAL, new double[InertialErrors.SIZE]);
        InertialErrorBlock block =
                new InertialErrorBlock("errors", Settings.read(new Blackboard(), "test", "imu", ImuErrors.class));
        block.receiveAuxData(new Motion(
                        (Pva) nominal.solution(250_000_000).orElseThrow().payload(),
                        nominal.averageForcesAndRates(0, 500_000_000).orElseThrow())
                .toAux());
        DMatrixRMaj phi = block.generateDynamics(new FusionEngine(new Ekf()), 0, 500_000_000)
                .phi();
        Pva end = (Pva) nominal.currentSolution().payload();
        double size = 1e-3;
        for (int state = 0; state < InertialErrors.FORCE_SENSITIVITY; state++) {
            double[] errors = new double[InertialErrors.SIZE];
            errors[state] = size;
            Pva moved = (Pva) flown(truth(errors), errors).currentSolution().payload();
            List<Vector3> apart = List.of(
                    Geodetic.of(end).offsetTo(Geodetic.of(moved)),
                    moved.velocityNedMps().minus(end.velocityNedMps()),
                    moved.attitude().times(end.attitude().inverse()).toRotationVector());
            for (int row = 0; row < 9; row++) {
                // What the model leaves out is third order in the step: at most g t^3 / 6 and g w t^2 / 2, a quarter.
                double tolerance = state >= InertialErrors.GYRO_BIAS && row < InertialErrors.TILT ? 0.26 : 0.03;
                assertThat(phi.get(row, state))
                        .as("row %d, state %d", row, state)
                        .isCloseTo(apart.get(row / 3).get(row % 3) / size, within(tolerance));
            }
        }
    }

    /** The measurement less what the model predicts from the true states. */
    private static double[] unexplained(SensorModel model, Object payload, double[] states) {
        StandardMeasurementModel made = model.model(
                        payload, MOTION, Arrays.copyOfRange(states, SensorModel.OWN, states.length))
                .orElseThrow();
        return CommonOps_DDRM.subtract(made.z(), made.h().apply(Cells.column(states)), null).data;
    }

    private static double[] states(double... own) {
        double[] states = Arrays.copyOf(
                new double[] {1, -2, 3, 0.1, -0.2, 0.05, 0.004, -0.003, 0.006}, SensorModel.OWN + own.length);
        System.arraycopy(own, 0, states, SensorModel.OWN, own.length);
        return states;
    }

    @Test
    void aLateFixOfADistantAntennaIsExplainedByTheStates() {
        double[] states = states(0.5, -0.4, 0.3, 0.1);
        Pva late =
                new Motion(truth(states), MOTION.forces()).after(-100_000_000).solution();
        Geodetic fix = Geodetic.of(late)
                .plus(truth(states).attitude().rotate(new Vector3(10, -5, 8)))
                .plus(new Vector3(0.5, -0.4, 0.3));
        PositionFix model =
                new PositionFix(new PositionModel(RealArray.of(10, -5, 8), RealArray.of(1, 1, 1), 300, 0, 0.1, 0));
        Position position =
                new Position(Header.NONE, 0, fix.latitudeRad(), fix.longitudeRad(), fix.heightM(), Covariance.NONE);
        // The velocity error over the delay, 2 cm, is second order.
        assertThat(unexplained(model, position, states)).containsExactly(new double[3], within(0.025));
    }

    @Test
    void theWheelsMissExactlyTheTrueSlipOfTheAxle() {
        double[] states = states(0.02, -0.03, 1.2);
        Pva truth = truth(states);
        Vector3 velocity = truth.attitude().inverse().rotate(truth.velocityNedMps());
        double[] slip = {velocity.y() + 1.2 * RATE.z() - 0.02 * velocity.x(), velocity.z() + 0.03 * velocity.x()};
        Blackboard board = new Blackboard();
        WheelConstraint model = new WheelConstraint(
                Settings.read(board, "test", WheelModel.GROUP, WheelModel.class),
                Calibration.prior(board.registry("test")));
        assertThat(unexplained(model, "now", states)).containsExactly(new double[] {-slip[0], -slip[1]}, within(0.003));
    }

    @Test
    void aCalibrationIsUsedOnlyWithTheImuThatItWasMadeFor() {
        Blackboard board = new Blackboard();
        board.setAll("test", Map.of("/sensors/imu/channel", "one"), false);
        Registry registry = board.registry("test");
        new Calibration(Vector3.ZERO, 0.01, RATE, 1e-4, 0.02, 0.03, 0.001, -1).save(registry);
        assertThat(Calibration.prior(registry).gyroBiasRadps()).isEqualTo(RATE);
        assertThat(Calibration.prior(registry).gyroBiasSigmaRadps()).isBetween(0.002, 0.0021);
        board.setAll("test", Map.of("/sensors/imu/channel", "another"), false);
        assertThat(Calibration.prior(registry).gyroBiasRadps()).isEqualTo(Vector3.ZERO);
    }
}
