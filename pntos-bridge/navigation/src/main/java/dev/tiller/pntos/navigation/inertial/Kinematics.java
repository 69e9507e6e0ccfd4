package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Wgs84;

/**
 * A platform's place, velocity and attitude, and the strapdown equations that move them.
 *
 * @param place where it is
 * @param velocityNedMps its velocity over the ground
 * @param attitude the rotation from the IMU's axes to north-east-down
 */
record Kinematics(Geodetic place, Vector3 velocityNedMps, Quaternion attitude) {
    static Kinematics of(Pva pva) {
        return new Kinematics(
                Geodetic.of(pva), pva.velocityNedMps(), pva.attitude().normalised());
    }

    /**
     * Moves on by one step. The step before supplies the two-sample corrections for coning and sculling. Savage,
     * "Strapdown inertial navigation integration algorithm design", J. Guidance 21 (1998), parts 1 and 2.
     */
    Kinematics after(double seconds, Rates rates, Rates before) {
        double secondOrder = seconds * seconds;
        Vector3 turn = rates.turnRadps();
        Vector3 force = rates.forceMps2();
        Vector3 bodyTurn = turn.times(seconds).plus(before.turnRadps().cross(turn), secondOrder / 12);
        Vector3 sculling =
                before.turnRadps().cross(force).plus(before.forceMps2().cross(turn));
        Vector3 push = attitude.rotate(
                force.times(seconds).plus(turn.cross(force), secondOrder / 2).plus(sculling, secondOrder / 12));

        Vector3 earthRate = Wgs84.earthRateNed(place.latitudeRad());
        Vector3 frameRate =
                earthRate.plus(Wgs84.transportRateNed(place.latitudeRad(), place.heightM(), velocityNedMps));
        Vector3 gravity = new Vector3(0, 0, Wgs84.gravityMps2(place.latitudeRad(), place.heightM()));
        Vector3 coriolis = frameRate.plus(earthRate).cross(velocityNedMps);
        Vector3 velocity = velocityNedMps
                .plus(push.plus(frameRate.cross(push), -seconds / 2))
                .plus(gravity.minus(coriolis), seconds);

        return new Kinematics(
                place.plus(velocity.plus(velocityNedMps).times(seconds / 2)),
                velocity,
                Quaternion.ofRotationVector(frameRate.times(-seconds))
                        .times(attitude)
                        .times(Quaternion.ofRotationVector(bodyTurn))
                        .normalised());
    }

    /** Takes whatever a reset holds, and keeps the rest. */
    Kinematics resetBy(AspnMessage reset) {
        Kinematics result;
        if (reset instanceof Pva pva) {
            result = of(pva);
        } else if (reset instanceof Position position) {
            result = new Kinematics(Geodetic.of(position), velocityNedMps, attitude);
        } else if (reset instanceof Velocity velocity && velocity.frame() == Velocity.Frame.NED) {
            result = new Kinematics(place, velocity.mps(), attitude);
        } else {
            throw new IllegalArgumentException(
                    "An inertial is reset by a Pva, a Position or a north-east-down Velocity, not by " + reset + ".");
        }
        return result.checked();
    }

    Kinematics checked() {
        if (!Double.isFinite(place.latitudeRad() + place.longitudeRad() + place.heightM())
                || !velocityNedMps.isFinite()
                || !attitude.isFinite()) {
            throw new IllegalArgumentException("An inertial needs every term of its solution, but got " + this + ".");
        }
        return this;
    }

    Pva toPva(long timeNanos) {
        return new Pva(
                Header.NONE,
                timeNanos,
                place.latitudeRad(),
                place.longitudeRad(),
                place.heightM(),
                velocityNedMps,
                attitude,
                Covariance.NONE);
    }
}
