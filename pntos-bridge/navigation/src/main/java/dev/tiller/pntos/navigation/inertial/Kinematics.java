package dev.tiller.pntos.navigation.inertial;

import static dev.tiller.pntos.navigation.earth.Wgs84.EARTH_RATE_RADPS;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Rotations;
import dev.tiller.pntos.navigation.earth.internal.LocalEarth;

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
     * Moves on by one step. Titterton and Weston, Strapdown Inertial Navigation Technology, section 3.7. It is written by
     * components, because a vector for each term was a third of all that a drive allocated.
     *
     * @param turnRad the rotation vector of the step, in the IMU's axes
     * @param forceNedMps2 the mean specific force, in the north-east-down of the step's start
     */
    Kinematics after(double seconds, Vector3 turnRad, Vector3 forceNedMps2) {
        LocalEarth earth = new LocalEarth(place.latitudeRad(), place.heightM());
        double radPerNorthM = 1 / earth.meridianRadiusM();
        double radPerEastM = 1 / earth.parallelRadiusM();
        double half = seconds / 2;
        double north = velocityNedMps.x();
        double east = velocityNedMps.y();
        double down = velocityNedMps.z();

        // How fast the Earth, and north-east-down, turn against the stars.
        double earthN = EARTH_RATE_RADPS * earth.cosLatitude();
        double earthD = -EARTH_RATE_RADPS * earth.sinLatitude();
        double frameN = earthN + east * radPerEastM * earth.cosLatitude();
        double frameE = -north * radPerNorthM;
        double frameD = earthD - east * radPerEastM * earth.sinLatitude();

        // The force and gravity, less frame × (velocity + half the step's push) and earth × velocity.
        double pushedN = north + forceNedMps2.x() * half;
        double pushedE = east + forceNedMps2.y() * half;
        double pushedD = down + forceNedMps2.z() * half;
        double gainN = forceNedMps2.x() - (frameE * pushedD - frameD * pushedE) + earthD * east;
        double gainE = forceNedMps2.y() - (frameD * pushedN - frameN * pushedD) - (earthD * north - earthN * down);
        double gainD = forceNedMps2.z() + earth.gravityMps2() - (frameN * pushedE - frameE * pushedN) - earthN * east;

        return new Kinematics(
                new Geodetic(
                        place.latitudeRad() + (north + gainN * half) * seconds * radPerNorthM,
                        Rotations.wrap(place.longitudeRad() + (east + gainE * half) * seconds * radPerEastM),
                        place.heightM() - (down + gainD * half) * seconds),
                new Vector3(north + gainN * seconds, east + gainE * seconds, down + gainD * seconds),
                new Quaternion(1, -frameN * half, -frameE * half, -frameD * half)
                        .times(attitude)
                        .times(Quaternion.ofRotationVector(turnRad))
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
