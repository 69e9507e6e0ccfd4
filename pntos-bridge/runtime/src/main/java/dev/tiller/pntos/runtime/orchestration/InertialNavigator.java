package dev.tiller.pntos.runtime.orchestration;

import static dev.tiller.pntos.navigation.models.InertialErrors.ACCEL_BIAS;
import static dev.tiller.pntos.navigation.models.InertialErrors.FORCE_SENSITIVITY;
import static dev.tiller.pntos.navigation.models.InertialErrors.GYRO_BIAS;
import static dev.tiller.pntos.navigation.models.InertialErrors.GYRO_SCALE;
import static dev.tiller.pntos.navigation.models.InertialErrors.LABEL;
import static dev.tiller.pntos.navigation.models.InertialErrors.POSITION;
import static dev.tiller.pntos.navigation.models.InertialErrors.TILT;
import static dev.tiller.pntos.navigation.models.InertialErrors.VELOCITY;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.Innovation;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.api.inertial.StandardInertialMechanization;
import dev.tiller.pntos.api.initialization.InitialInertialSolution;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.navigation.models.Motion;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import dev.tiller.pntos.runtime.controller.Sensors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** A strapdown inertial, and an error-state filter whose estimates are fed back into it. */
final class InertialNavigator implements Navigator {
    /** A fix may be a little newer than the IMU; beyond this the inertial has nothing to compare it with. */
    private static final long MAX_AHEAD_NANOS = 300_000_000;

    private static final long MAX_BEHIND_NANOS = 2_000_000_000;

    /** Forces and rates at an instant are averaged over twice this, against vibration. */
    private static final long HALF_SPAN_NANOS = 100_000_000;

    /** How fast a vehicle's acceleration and turn rates may change, unseen, while the IMU is silent. */
    private static final double UNSEEN_MPS2 = 1.5;

    private static final double UNSEEN_TILT_RADPS = 0.05;
    private static final double UNSEEN_TURN_RADPS = 0.15;

    /** Over a gap longer than this, one sample's vibration must not be held. */
    private static final double BRIDGED_S = 0.1;

    private static final double RESET_SIGMA_M = 10;
    private static final double RESET_SIGMA_MPS = 1;
    private static final double FORGOTTEN = 10;

    private final StandardInertialMechanization inertial;
    private final StandardFusionEngine engine;
    private StandardInertialErrors errors;
    private double fastestForwardMps;

    InertialNavigator(Parts parts, InitialInertialSolution start, ImuErrors imu, List<Source> sources) {
        Message solution = Objects.requireNonNull(start.solution());
        inertial = parts.inertial(solution);
        errors = start.inertialErrors();
        inertial.correctSensorErrors(inertial.latestNanos(), errors);
        engine = parts.engine(
                initial(((Pva) solution.payload()).covariance(), start.inertialErrorCovariance(), imu), sources);
        engine.setTime(inertial.latestNanos());
    }

    private static EstimateWithCovariance initial(Covariance navigation, Covariance biases, ImuErrors imu) {
        double[] sigmas = new double[InertialErrors.SIZE];
        Arrays.fill(sigmas, ACCEL_BIAS, GYRO_BIAS, imu.accelBiasMps2());
        Arrays.fill(sigmas, GYRO_BIAS, GYRO_SCALE, imu.gyroBiasRadps());
        Arrays.fill(sigmas, GYRO_SCALE, FORCE_SENSITIVITY, imu.gyroScale());
        sigmas[FORCE_SENSITIVITY] = imu.gyroForceSensitivity();
        sigmas[InertialErrors.VIBRATION_BIAS] = imu.gyroVibrationBiasRadps();
        EstimateWithCovariance initial = EstimateWithCovariance.ofSigmas(sigmas);
        CommonOps_DDRM.insert(navigation.toMatrix(), initial.covariance(), POSITION, POSITION);
        for (int i = 0; i < Math.min(biases.size(), GYRO_SCALE - ACCEL_BIAS); i++) {
            initial.covariance().set(ACCEL_BIAS + i, ACCEL_BIAS + i, biases.get(i, i));
        }
        return initial;
    }

    /** Mechanises one IMU message, before which some time may have gone unmeasured. */
    void advance(Imu imu, double lostS) {
        if (lostS > BRIDGED_S) {
            InertialForcesRates before = forces(inertial.latestNanos() - 2 * HALF_SPAN_NANOS, inertial.latestNanos());
            new GapBridge(current(), before, errors)
                    .to(imu, lostS)
                    .forEach(guess -> inertial.processMessage(new Message(guess, Sensors.IMU)));
        }
        inertial.processMessage(new Message(imu, Sensors.IMU));
        if (lostS > 0) {
            double tiltRad = UNSEEN_TILT_RADPS * lostS;
            double mps = UNSEEN_MPS2 * lostS;
            widen(mps * lostS / 2, mps, tiltRad, UNSEEN_TURN_RADPS * lostS);
        }
    }

    private void widen(double m, double mps, double tiltRad, double headingRad) {
        DMatrixRMaj covariance = engine.covariance(LABEL);
        double[] sigmas = {m, m, m, mps, mps, mps, tiltRad, tiltRad, headingRad};
        for (int i = 0; i < sigmas.length; i++) {
            covariance.add(i, i, sigmas[i] * sigmas[i]);
        }
        engine.setCovariance(LABEL, covariance);
    }

    /** Brings the filter up to the inertial's time, over which vibration may have tilted it by so much. */
    void step(double shakenRad) {
        propagate(inertial.latestNanos());
        if (shakenRad > 0) {
            widen(0, 0, shakenRad, 0);
        }
        Pva now = current();
        double forwardMps =
                now.attitude().inverse().rotate(now.velocityNedMps()).x();
        if (Math.abs(forwardMps) > Math.abs(fastestForwardMps)) {
            fastestForwardMps = forwardMps;
        }
    }

    private void propagate(long nanos) {
        if (nanos > engine.timeNanos()) {
            describeStepTo(nanos);
            engine.propagate(nanos);
        }
    }

    private void describeStepTo(long nanos) {
        long from = engine.timeNanos();
        engine.giveStateBlockAuxData(
                LABEL, new Motion(solutionAt(from + (nanos - from) / 2), forces(from, nanos)).toAux());
    }

    @Override
    public Optional<UpdateResult> update(Source source, Message message, AspnMessage measurement) {
        return update(source, message, measurement.timeNanos(), source::admits);
    }

    private Optional<UpdateResult> update(Source source, Message message, long nanos, Predicate<Innovation> gate) {
        long ahead = nanos - inertial.latestNanos();
        if (ahead > MAX_AHEAD_NANOS || -ahead > MAX_BEHIND_NANOS) {
            return Optional.empty();
        }
        propagate(Math.max(nanos, inertial.latestNanos()));
        // A standstill speaks of the whole step, and each step's turn rate must count once.
        long from = nanos - (source.name.equals(Sources.STANDSTILL) ? Navigation.STEP_NANOS : HALF_SPAN_NANOS);
        engine.giveMeasurementProcessorAuxData(
                source.name, new Motion(solutionAt(nanos), forces(from, nanos + HALF_SPAN_NANOS)).toAux());
        return engine.update(source.name, message, gate);
    }

    @Override
    public Optional<UpdateResult> resetTo(Source source, Message message, AspnMessage measurement) {
        if (measurement instanceof Position fix
                && Math.abs(fix.timeNanos() - inertial.latestNanos()) < MAX_BEHIND_NANOS) {
            DMatrixRMaj estimate = engine.estimate(LABEL);
            Vector3 offsetM = Geodetic.of(solutionAt(fix.timeNanos())).offsetTo(Geodetic.of(fix));
            System.arraycopy(offsetM.toArray(), 0, estimate.data, POSITION, 3);
            engine.setEstimate(LABEL, estimate);
            feedBack();
            widen(RESET_SIGMA_M, RESET_SIGMA_MPS, 0, 0);
        } else if (!(measurement instanceof Position)
                && engine.stateBlockLabels().contains(source.name)) {
            update(source, message, measurement.timeNanos(), innovation -> false)
                    .ifPresent(result -> forget(source.name, result.innovation()));
        }
        return update(source, message, measurement.timeNanos(), innovation -> true);
    }

    /** Lets a source's own states, such as a barometer's offset, take up the whole of an innovation. */
    private void forget(String label, Innovation innovation) {
        DMatrixRMaj covariance = engine.covariance(label);
        double sigma = FORGOTTEN * NormOps_DDRM.normF(innovation.residual());
        for (int i = 0; i < covariance.numRows; i++) {
            covariance.add(i, i, sigma * sigma);
        }
        engine.setCovariance(label, covariance);
    }

    /** Moves what the filter has found into the inertial, so that the errors stay small enough to be linear. */
    void feedBack() {
        DMatrixRMaj estimate = engine.estimate(LABEL);
        double[] x = estimate.data;
        inertial.resetSolution(new Message(corrected(current(), x, Covariance.NONE), "filter"));
        errors = new StandardInertialErrors(
                errors.accelBiasesMps2().plus(Vector3.of(x, ACCEL_BIAS)),
                errors.gyroBiasesRadps().plus(Vector3.of(x, GYRO_BIAS)),
                errors.accelScaleFactors(),
                errors.gyroScaleFactors().plus(Vector3.of(x, GYRO_SCALE)));
        inertial.correctSensorErrors(inertial.latestNanos(), errors);
        Arrays.fill(x, 0, FORCE_SENSITIVITY, 0);
        engine.setEstimate(LABEL, estimate);
    }

    private static Pva corrected(Pva pva, double[] x, Covariance covariance) {
        Geodetic place = Geodetic.of(pva).plus(Vector3.of(x, POSITION));
        return new Pva(
                Header.NONE,
                pva.timeNanos(),
                place.latitudeRad(),
                place.longitudeRad(),
                place.heightM(),
                pva.velocityNedMps().plus(Vector3.of(x, VELOCITY)),
                Quaternion.ofRotationVector(Vector3.of(x, TILT))
                        .times(pva.attitude())
                        .normalised(),
                covariance);
    }

    @Override
    public Optional<Pva> solution(long nanos) {
        if (inertial.latestNanos() - nanos > MAX_BEHIND_NANOS) {
            return Optional.empty();
        }
        long until = Math.max(nanos, engine.timeNanos());
        if (until > engine.timeNanos()) {
            describeStepTo(until);
        }
        EstimateWithCovariance belief = engine.peekAhead(until, List.of(LABEL)).orElseThrow();
        DMatrixRMaj covariance = CommonOps_DDRM.extract(belief.covariance(), 0, ACCEL_BIAS, 0, ACCEL_BIAS);
        double unseenS = Math.max(0, nanos - inertial.latestNanos()) / 1e9;
        double unseenVariance = UNSEEN_MPS2 * UNSEEN_MPS2 * unseenS * unseenS;
        for (int i = 0; i < 3; i++) {
            covariance.add(POSITION + i, POSITION + i, unseenVariance * unseenS * unseenS / 4);
            covariance.add(VELOCITY + i, VELOCITY + i, unseenVariance);
        }
        return Optional.of(corrected(solutionAt(nanos), belief.estimate().data, Covariance.of(covariance)));
    }

    @Override
    public boolean mayBeStill(double maxSpeedMps, double maxAccelerationMps2) {
        long now = inertial.latestNanos();
        if (current().velocityNedMps().norm() > maxSpeedMps) {
            return false;
        }
        Vector3 force = forces(now - 2 * Navigation.STEP_NANOS, now).forceNedMps2();
        return Math.hypot(force.x(), force.y()) <= maxAccelerationMps2;
    }

    /** What the next start can use. */
    Calibration calibration(WheelModel wheels) {
        DMatrixRMaj covariance = engine.covariance(LABEL);
        DMatrixRMaj travel = engine.estimate(Sources.WHEELS);
        return new Calibration(
                errors.accelBiasesMps2(),
                worstSigma(covariance, ACCEL_BIAS, 3),
                errors.gyroBiasesRadps(),
                worstSigma(covariance, GYRO_BIAS, 3),
                travel.get(0),
                travel.get(1),
                worstSigma(engine.covariance(Sources.WHEELS), 0, 2),
                Math.abs(fastestForwardMps) > wheels.maxReverseMps() ? (int) Math.signum(fastestForwardMps) : 0);
    }

    private static double worstSigma(DMatrixRMaj covariance, int first, int count) {
        return Math.sqrt(IntStream.range(first, first + count)
                .mapToDouble(i -> covariance.get(i, i))
                .max()
                .orElseThrow());
    }

    private Pva current() {
        return (Pva) inertial.currentSolution().payload();
    }

    /** Carries the newest solution to a nearby time. The inertial's own past lacks the corrections made since. */
    private Pva solutionAt(long nanos) {
        long latest = inertial.latestNanos();
        if (nanos == latest) {
            return current();
        }
        return new Motion(current(), forces(nanos < latest ? nanos : latest - HALF_SPAN_NANOS, latest))
                .after(nanos - latest)
                .solution();
    }

    private InertialForcesRates forces(long fromNanos, long toNanos) {
        long to = Math.max(inertial.earliestNanos(), Math.min(toNanos, inertial.latestNanos()));
        return inertial.averageForcesAndRates(fromNanos < to ? fromNanos : to - HALF_SPAN_NANOS, to)
                .orElseThrow();
    }
}
