package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import java.util.List;
import java.util.Random;

/** Reports the antenna's position and velocity, with white noise and a slowly wandering error. */
final class GnssSensor extends Sensor {
    private static final double WANDER_TIME_S = 300;
    private static final double HEIGHT_FACTOR = 1.5;
    private static final double HALF_STEP_S = 0.005;

    private final Route route;
    private final GnssModel model;
    private Vector3 wander;

    GnssSensor(Route route, GnssModel model, Random random) {
        super(model.rateHz(), random);
        this.route = route;
        this.model = model;
        wander = noise(model.wanderM());
    }

    @Override
    List<AspnMessage> measure(Header header, double timeS) {
        double kept = Math.exp(-1 / (model.rateHz() * WANDER_TIME_S));
        wander = wander.times(kept).plus(noise(model.wanderM() * Math.sqrt(1 - kept * kept)));
        Vector3 error = wander.plus(noise(model.noiseM()));
        double heldS = timeS - model.delayS();
        Geodetic place = route.placeAt(heldS)
                .plus(leverArmNed(heldS).plus(new Vector3(error.x(), error.y(), error.z() * HEIGHT_FACTOR)));
        Vector3 swing = leverArmNed(heldS + HALF_STEP_S).minus(leverArmNed(heldS - HALF_STEP_S));
        double sigmaMps = model.velocityNoiseMps();
        Vector3 velocity = route.poseAt(heldS)
                .velocityNedMps()
                .plus(swing, 0.5 / HALF_STEP_S)
                .plus(noise(sigmaMps));
        long nanos = Route.nanosAt(timeS);
        Covariance claimed = Covariance.ofSigmas(model.noiseM(), model.noiseM(), model.noiseM() * HEIGHT_FACTOR);
        return List.of(
                new Position(header, nanos, place.latitudeRad(), place.longitudeRad(), place.heightM(), claimed),
                new Velocity(
                        header,
                        nanos,
                        Velocity.Frame.NED,
                        velocity,
                        Covariance.ofSigmas(sigmaMps, sigmaMps, sigmaMps)));
    }

    private Vector3 leverArmNed(double timeS) {
        return route.poseAt(timeS).attitude().rotate(model.leverArmM());
    }
}
