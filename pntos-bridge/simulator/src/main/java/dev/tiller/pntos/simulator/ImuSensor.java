package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Wgs84;
import java.util.List;
import java.util.Random;

/** Works out what an IMU must have felt, from the change in true velocity and attitude over each period. */
final class ImuSensor extends Sensor {
    private static final double FULL_VIBRATION_SPEED_MPS = 5;
    private static final double VIBRATION_RADPS_PER_MPS2 = 0.02;

    private final Route route;
    private final ImuModel model;
    private final Vector3 accelBias;
    private final Vector3 gyroBias;
    private Vector3 shakeMps = Vector3.ZERO;
    private Vector3 shakeRad = Vector3.ZERO;

    ImuSensor(Route route, ImuModel model, Random random) {
        super(model.rateHz(), random);
        this.route = route;
        this.model = model;
        accelBias = noise(model.accelBiasMps2());
        gyroBias = noise(model.gyroBiasRadps());
    }

    @Override
    List<AspnMessage> measure(Header header, double timeS) {
        double periodS = 1 / model.rateHz();
        boolean sampled = model.kind() == Imu.Kind.SAMPLED;
        double middleS = sampled ? timeS : timeS - periodS / 2;
        Pose start = route.poseAt(middleS - periodS / 2);
        Pose middle = route.poseAt(middleS);
        Pose end = route.poseAt(middleS + periodS / 2);
        Geodetic place = route.placeAt(Math.rint(middleS));
        Vector3 velocity = middle.velocityNedMps();
        Vector3 earthRate = Wgs84.earthRateNed(place.latitudeRad());
        Vector3 frameRate = earthRate.plus(Wgs84.transportRateNed(place.latitudeRad(), place.heightM(), velocity));
        Vector3 gravity = new Vector3(0, 0, Wgs84.gravityMps2(place.latitudeRad(), place.heightM()));

        Vector3 pushNed = end.velocityNedMps()
                .minus(start.velocityNedMps())
                .plus(frameRate.plus(earthRate).cross(velocity).minus(gravity), periodS);
        Vector3 push = middle.attitude().inverse().rotate(pushNed);
        Vector3 turn = start.attitude()
                .inverse()
                .times(Quaternion.ofRotationVector(frameRate.times(periodS)))
                .times(end.attitude())
                .toRotationVector();

        // Shaking is motion about the true path, so it enters as a difference and never adds up to drift.
        double shake = model.vibrationMps2() * Math.min(1, velocity.norm() / FULL_VIBRATION_SPEED_MPS);
        push = push.minus(shakeMps).plus(accelBias, periodS).plus(noise(model.accelNoise() * Math.sqrt(periodS)));
        turn = turn.minus(shakeRad).plus(gyroBias, periodS).plus(noise(model.gyroNoise() * Math.sqrt(periodS)));
        shakeMps = noise(shake * periodS / Math.sqrt(2));
        shakeRad = noise(shake * VIBRATION_RADPS_PER_MPS2 * periodS / Math.sqrt(2));
        double scale = sampled ? model.rateHz() : 1;
        return List.of(new Imu(
                header,
                Route.nanosAt(timeS),
                model.kind(),
                push.plus(shakeMps).times(scale),
                turn.plus(shakeRad).times(scale)));
    }
}
