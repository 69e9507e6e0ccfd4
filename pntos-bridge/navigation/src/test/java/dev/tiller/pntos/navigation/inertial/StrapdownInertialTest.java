package dev.tiller.pntos.navigation.inertial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.inertial.InertialSolutionRangeType;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Wgs84;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StrapdownInertialTest {
    private static final long STEP = 10_000_000;
    private static final long SECOND = 1_000_000_000;
    private static final Geodetic HOME = new Geodetic(0.7, -1.4, 250);
    private static final Vector3 UP = new Vector3(0, 0, -Wgs84.gravityMps2(HOME.latitudeRad(), HOME.heightM()));
    private static final Vector3 EARTH = Wgs84.earthRateNed(HOME.latitudeRad());

    private StrapdownInertial inertial = start(Vector3.ZERO, Quaternion.IDENTITY, Duration.ZERO);

    @ParameterizedTest
    @EnumSource(Imu.Kind.class)
    void followsAParallelEastwardForTenMinutes(Imu.Kind kind) {
        // Such a platform circles the Earth's axis at a constant rate, so it feels constant force and turn.
        double latitude = HOME.latitudeRad();
        double radiusM = (Wgs84.transverseRadiusM(latitude) + HOME.heightM()) * Math.cos(latitude);
        double earth = Wgs84.EARTH_RATE_RADPS;
        double rate = earth + 200 / radiusM;
        Vector3 toAxis = new Vector3(Math.sin(latitude), 0, Math.cos(latitude));
        Vector3 force = UP.plus(toAxis, (rate * rate - earth * earth) * radiusM);
        Quaternion attitude = Quaternion.ofEuler(0.2, -0.1, 1);
        inertial = start(new Vector3(0, 200, 0), attitude, Duration.ZERO);

        feed(
                kind,
                1,
                60_000,
                t -> attitude.inverse().rotate(force),
                t -> attitude.inverse().rotate(EARTH.times(rate / earth)));

        Geodetic expected = new Geodetic(latitude, HOME.longitudeRad() + 200 * 600 / radiusM, HOME.heightM());
        assertThat(expected.offsetTo(Geodetic.of(now())).norm()).isLessThan(1e-3);
        assertThat(angle(attitude, now().attitude())).isLessThan(1e-9);
    }

    @ParameterizedTest
    @EnumSource(Imu.Kind.class)
    void drivesRoundACircleAndComesHome(Imu.Kind kind) {
        double turnRadps = 2 * Math.PI / 20;
        DoubleFunction<Quaternion> toBody = t -> Quaternion.ofEuler(0, 0, -turnRadps * t);
        inertial = start(new Vector3(10, 0, 0), Quaternion.IDENTITY, Duration.ZERO);
        DoubleFunction<Vector3> force = t -> UP.plus(new Vector3(0, 10 * turnRadps, 0))
                .plus(toBody.apply(t).rotate(EARTH).cross(new Vector3(10, 0, 0)), 2);
        double radiusM = Wgs84.transverseRadiusM(HOME.latitudeRad());
        DoubleFunction<Vector3> turn =
                t -> toBody.apply(t).rotate(EARTH).plus(new Vector3(0, -10 / radiusM, turnRadps));

        feed(kind, 1, 1000, force, turn);
        assertThat(offset(now()).toArray()).containsExactly(new double[] {0, 20 / turnRadps, 0}, within(0.005));
        feed(kind, 1001, 2000, force, turn);
        assertThat(offset(now()).norm()).isLessThan(0.01);
    }

    @Test
    void coningDoesNotMakeTheHeadingDrift() {
        double half = 0.02;
        double w = 2 * Math.PI * 3;
        DoubleFunction<Quaternion> attitude =
                t -> Quaternion.ofRotationVector(new Vector3(half * Math.cos(w * t), half * Math.sin(w * t), 0));
        inertial = start(Vector3.ZERO, attitude.apply(0), Duration.ZERO);
        feed(
                Imu.Kind.INTEGRATED,
                1,
                2000,
                t -> attitude.apply(t).inverse().rotate(UP),
                t -> new Vector3(
                                -Math.sin(half) * Math.sin(w * t), Math.sin(half) * Math.cos(w * t), Math.cos(half) - 1)
                        .times(w)
                        .plus(attitude.apply(t).inverse().rotate(EARTH)));
        // Without the correction the drift would be half² w³ step² / 12, or 4.5e-4 rad over this time.
        assertThat(angle(attitude.apply(20), now().attitude())).isLessThan(2e-5);
    }

    @Test
    void answersBetweenPastMessagesAndForgetsOldOnes() {
        accelerate(1, 1500);
        Pva past = pva(inertial.solution(6 * SECOND + STEP / 4).orElseThrow());
        assertThat(offset(past).x()).isCloseTo(6.0025 * 6.0025 / 2, within(1e-3));
        assertThat(inertial.earliestNanos()).isBetween(SECOND, 5 * SECOND);
        assertThat(inertial.solution(0)).isEmpty();
        assertThat(inertial.solution(15 * SECOND + 1)).isEmpty();
        assertThatThrownBy(() -> inertial.correctSensorErrors(0, StandardInertialErrors.NONE))
                .hasMessageContaining("longer history");
    }

    @Test
    void aResetInThePastCarriesForwardButIsLeftOutOfDeadReckoning() {
        accelerate(1, 400);
        long at = 2 * SECOND + STEP / 2;
        inertial.resetSolution(
                new Message(new Velocity(Header.NONE, at, Velocity.Frame.NED, Vector3.ZERO, Covariance.NONE), ""));

        assertThat(now().velocityNedMps().x()).isCloseTo(1.995, within(1e-4));
        assertThat(pva(inertial.solution(at - 1).orElseThrow()).velocityNedMps().x())
                .isCloseTo(2.005, within(1e-4));
        List<Optional<Message>> free = inertial.solutions(
                List.of(4 * SECOND, SECOND, 9 * SECOND), InertialSolutionRangeType.NO_UPDATES_WITHIN_RANGE);
        assertThat(pva(free.get(0).orElseThrow()).velocityNedMps().x()).isCloseTo(4, within(1e-4));
        assertThat(free.get(2)).isEmpty();
        assertThat(inertial.averageForcesAndRates(SECOND, 9 * SECOND)
                        .orElseThrow()
                        .forceNedMps2()
                        .x())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void knownSensorErrorsAreTakenOutFromTheirTimeOn() {
        StandardInertialErrors errors = new StandardInertialErrors(
                new Vector3(0.1, 0, 0), new Vector3(0, 0, 0.01), new Vector3(0, 0, 0.02), Vector3.ZERO);
        feed(
                Imu.Kind.INTEGRATED,
                1,
                300,
                t -> new Vector3(0.1, 0, UP.z() * 1.02),
                t -> EARTH.plus(errors.gyroBiasesRadps()));
        inertial.correctSensorErrors(0, errors);
        assertThat(offset(now()).norm()).isLessThan(1e-6);
        assertThat(angle(Quaternion.IDENTITY, now().attitude())).isLessThan(1e-10);

        inertial.correctSensorErrors(2 * SECOND, StandardInertialErrors.NONE);
        assertThat(inertial.sensorErrors(SECOND)).contains(errors);
        assertThat(inertial.sensorErrors(3 * SECOND)).contains(StandardInertialErrors.NONE);
    }

    @Test
    void lostDoubledAndBrokenMessagesDoNotMakeItFall() {
        for (Duration period : List.of(Duration.ZERO, Duration.ofNanos(STEP))) {
            inertial = start(Vector3.ZERO, Quaternion.IDENTITY, period);
            accelerate(1, 50);
            accelerate(49, 60);
            feed(Imu.Kind.INTEGRATED, 61, 61, t -> UP.times(Double.NaN), t -> EARTH);
            accelerate(62, 80);
            accelerate(85, 100);
            assertThat(now().velocityNedMps().toArray()).containsExactly(new double[] {1, 0, 0}, within(0.005));
        }
    }

    @Test
    void aResetThatLacksTermsIsRefusedAndChangesNothing() {
        Pva before = now();
        Position partial = new Position(Header.NONE, 0, 0.7, 0.1, Double.NaN, Covariance.NONE);
        assertThatThrownBy(() -> inertial.resetSolution(new Message(partial, "")))
                .hasMessageContaining("every term");
        assertThat(now()).isEqualTo(before);
    }

    private static StrapdownInertial start(Vector3 velocity, Quaternion attitude, Duration period) {
        return new StrapdownInertial(new Kinematics(HOME, velocity, attitude).toPva(0), Duration.ofSeconds(10), period);
    }

    private void accelerate(int first, int last) {
        feed(Imu.Kind.INTEGRATED, first, last, t -> UP.plus(new Vector3(1, 0, 0)), t -> EARTH);
    }

    private void feed(Imu.Kind kind, int first, int last, DoubleFunction<Vector3> force, DoubleFunction<Vector3> turn) {
        for (int i = first; i <= last; i++) {
            double t = i * 0.01;
            Imu imu = kind == Imu.Kind.SAMPLED
                    ? new Imu(Header.NONE, i * STEP, kind, force.apply(t), turn.apply(t))
                    : new Imu(Header.NONE, i * STEP, kind, integral(force, t), integral(turn, t));
            inertial.processMessage(new Message(imu, "imu"));
        }
    }

    private static Vector3 integral(DoubleFunction<Vector3> f, double endS) {
        return f.apply(endS - 0.01)
                .plus(f.apply(endS - 0.005), 4)
                .plus(f.apply(endS))
                .times(0.01 / 6);
    }

    private Pva now() {
        return pva(inertial.currentSolution());
    }

    private static Pva pva(Message message) {
        return (Pva) message.payload();
    }

    private static Vector3 offset(Pva pva) {
        return HOME.offsetTo(Geodetic.of(pva));
    }

    private static double angle(Quaternion a, Quaternion b) {
        return a.inverse().times(b).toRotationVector().norm();
    }
}
