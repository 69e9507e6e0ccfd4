package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.Innovation;
import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.models.internal.PositionModel;
import java.util.Optional;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Navigates with no inertial: a constant-velocity filter through the fixes, with attitude unknown. Until a fix has
 * been fused, at first or after a reset, it merely follows them, so that each can be compared with those before it.
 */
final class TrackNavigator implements Navigator {
    /** Acceleration as white noise, in m/s/√s: a car's braking and cornering, and its gentler climbs. */
    private static final double[] MANOEUVRE = {2, 2, 0.7};

    /** The share of that left at rest: a platform cannot move off briskly while its IMU feels nothing. */
    private static final double AT_REST = 0.05;

    /** Its fixes may still shift, in m/√s, as satellites and reflections come and go. */
    private static final double REST_WANDER = 1;

    private static final double UNKNOWN_MPS = 30;
    private static final double VELOCITY_NOISE_MPS = 0.1;

    /** While only following, a fix this far off starts the track afresh. */
    private static final double FOLLOW_SIGMAS = 5;

    private static final double STILL_SIGMAS = 3;
    private static final int SIZE = 6;

    private final Parts parts;
    private final PositionModel gnss;
    private StandardFusionStrategy filter;
    private @Nullable Geodetic place;
    private long timeNanos;
    private Covariance claimed = Covariance.NONE;
    private boolean atRest;
    private boolean established;
    private boolean following = true;

    TrackNavigator(Parts parts, PositionModel gnss) {
        this.parts = parts;
        this.gnss = gnss;
        filter = parts.strategy();
    }

    /** Goes on from the inertial's last solution. */
    void takeOver(Pva last) {
        start(
                Geodetic.of(last),
                last.timeNanos(),
                last.velocityNedMps(),
                CommonOps_DDRM.extract(last.covariance().toMatrix(), 0, SIZE, 0, SIZE));
        established = true;
        following = false;
        atRest = false;
    }

    void expectRest(boolean resting) {
        atRest = resting;
    }

    boolean isFollowing() {
        return following;
    }

    private void start(Geodetic at, long nanos, Vector3 velocityMps, DMatrixRMaj covariance) {
        place = at;
        timeNanos = nanos;
        filter = parts.strategy();
        filter.addStates(
                DMatrixRMaj.wrap(SIZE, 1, new double[] {0, 0, 0, velocityMps.x(), velocityMps.y(), velocityMps.z()}),
                covariance,
                null);
    }

    private void startAt(Position fix) {
        DMatrixRMaj covariance = Covariance.ofSigmas(0, 0, 0, UNKNOWN_MPS, UNKNOWN_MPS, UNKNOWN_MPS)
                .toMatrix();
        CommonOps_DDRM.insert(noise(fix.covariance(), gnss.noiseM() + 0.1), covariance, 0, 0);
        start(Geodetic.of(fix), fix.timeNanos(), Vector3.ZERO, covariance);
    }

    @Override
    public Optional<UpdateResult> update(Source source, Message message, AspnMessage measurement) {
        if (!following) {
            return compare(measurement, source::admits);
        }
        if (place == null && measurement instanceof Position fix) {
            startAt(fix);
        }
        Optional<UpdateResult> followed = compare(measurement, innovation -> innovation.sigmas() < FOLLOW_SIGMAS);
        if (followed.isPresent() && measurement instanceof Position fix) {
            following = !(followed.get().fused() && source.admits(followed.get().innovation()));
            established |= !following;
            if (!followed.get().fused()) {
                startAt(fix);
            }
        }
        return followed.map(
                result -> new UpdateResult(result.innovation(), result.fused() && source.admits(result.innovation())));
    }

    @Override
    public Optional<UpdateResult> resetTo(Source source, Message message, AspnMessage measurement) {
        if (measurement instanceof Position fix) {
            startAt(fix);
            established = true;
            following = true;
        }
        return compare(measurement, innovation -> true);
    }

    private Optional<UpdateResult> compare(AspnMessage measurement, Predicate<Innovation> gate) {
        if (place == null) {
            return Optional.empty();
        }
        double lagS = Math.max(0, timeNanos - measurement.timeNanos()) / 1e9;
        DMatrixRMaj jacobian = new DMatrixRMaj(3, SIZE);
        Vector3 measured;
        DMatrixRMaj noise;
        if (measurement instanceof Position fix) {
            measured = place.offsetTo(Geodetic.of(fix));
            noise = noise(
                    fix.covariance(),
                    gnss.noiseM() + gnss.jitterS() * velocity(filter).norm() + MANOEUVRE[0] * lagS * lagS);
            for (int i = 0; i < 3; i++) {
                jacobian.set(i, i, 1);
                jacobian.set(i, 3 + i, -lagS);
            }
        } else if (measurement instanceof Velocity fix
                && fix.frame() == Velocity.Frame.NED
                && fix.mps().isFinite()) {
            measured = fix.mps();
            noise = noise(fix.covariance(), VELOCITY_NOISE_MPS + MANOEUVRE[0] * lagS);
            CommonOps_DDRM.insert(CommonOps_DDRM.identity(3), jacobian, 0, 3);
        } else {
            return Optional.empty();
        }
        StandardFusionStrategy ahead = predicted(measurement.timeNanos());
        UpdateResult result = ahead.update(
                StandardMeasurementModel.linear(DMatrixRMaj.wrap(3, 1, measured.toArray()), jacobian, noise), gate);
        if (result.fused()) {
            filter = ahead;
            claimed = measurement instanceof Position fix ? fix.covariance() : claimed;
            timeNanos = Math.max(timeNanos, measurement.timeNanos());
            place = place.plus(Vector3.of(filter.estimate().data, 0));
            filter.setEstimateSlice(new DMatrixRMaj(3, 1), 0);
        }
        return Optional.of(result);
    }

    private StandardFusionStrategy predicted(long nanos) {
        double seconds = Math.max(0, nanos - timeNanos) / 1e9;
        DMatrixRMaj phi = CommonOps_DDRM.identity(SIZE);
        DMatrixRMaj qd = new DMatrixRMaj(SIZE, SIZE);
        for (int i = 0; i < 3; i++) {
            double gained = Math.pow((atRest ? AT_REST : 1) * MANOEUVRE[i], 2) * seconds;
            phi.set(i, 3 + i, seconds);
            qd.set(i, i, gained * seconds * seconds / 3 + (atRest ? REST_WANDER * REST_WANDER * seconds : 0));
            qd.set(i, 3 + i, gained * seconds / 2);
            qd.set(3 + i, i, gained * seconds / 2);
            qd.set(3 + i, 3 + i, gained);
        }
        StandardFusionStrategy ahead = filter.copy();
        ahead.propagate(StandardDynamicsModel.linear(phi, qd));
        return ahead;
    }

    private static DMatrixRMaj noise(Covariance claimed, double more) {
        DMatrixRMaj noise = Covariance.ofSigmas(more, more, more).toMatrix();
        if (claimed.size() == 3) {
            CommonOps_DDRM.addEquals(noise, claimed.toMatrix());
        }
        return noise;
    }

    private static Vector3 velocity(StandardFusionStrategy belief) {
        return Vector3.of(belief.estimate().data, 3);
    }

    @Override
    public Optional<Pva> solution(long nanos) {
        if (!established || place == null) {
            return Optional.empty();
        }
        StandardFusionStrategy ahead = predicted(nanos);
        Vector3 velocity = velocity(ahead);
        Geodetic at = place.plus(velocity.times((nanos - timeNanos) / 1e9));
        DMatrixRMaj covariance =
                Covariance.ofSigmas(0, 0, 0, 0, 0, 0, Math.PI, Math.PI, Math.PI).toMatrix();
        CommonOps_DDRM.insert(ahead.covariance(), covariance, 0, 0);
        // The filter averages neither the wander of the fixes, nor their delay, nor a lever arm that points anywhere.
        double displacedM =
                Math.hypot(Vector3.of(gnss.leverArmM().toArray(), 0).norm(), gnss.delaySigmaS() * velocity.norm());
        for (int i = 0; i < 3; i++) {
            double wanderM2 = Math.max(Math.pow(gnss.wanderM().get(i), 2), claimed.size() == 3 ? claimed.get(i, i) : 0);
            covariance.add(i, i, wanderM2 + displacedM * displacedM);
        }
        return Optional.of(new Pva(
                Header.NONE,
                nanos,
                at.latitudeRad(),
                at.longitudeRad(),
                at.heightM(),
                velocity,
                Quaternion.IDENTITY,
                Covariance.of(covariance)));
    }

    @Override
    public boolean mayBeStill(double maxSpeedMps, double maxAccelerationMps2) {
        if (place == null) {
            return false;
        }
        double sigmaMps = Math.sqrt(filter.covariance().get(3, 3));
        return sigmaMps < maxSpeedMps && velocity(filter).norm() <= Math.min(maxSpeedMps, STILL_SIGMAS * sigmaMps);
    }
}
