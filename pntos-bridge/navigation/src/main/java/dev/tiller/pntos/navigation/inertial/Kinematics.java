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
    private static final Vector3 DOWN = new Vector3(0, 0, 1);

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
        VectorSum sum = new VectorSum();
        Vector3 bodyTurn = sum.add(turn, seconds)
                .addCross(before.turnRadps(), turn, secondOrder / 12)
                .take();
        Vector3 push = attitude.rotate(sum.add(force, seconds)
                .addCross(turn, force, secondOrder / 2)
                .addCross(before.turnRadps(), force, secondOrder / 12)
                .addCross(before.forceMps2(), turn, secondOrder / 12)
                .take());

        LocalEarth earth = new LocalEarth(place.latitudeRad(), place.heightM());
        Vector3 earthRate = earth.earthRateNed();
        Vector3 frameTurn = sum.add(earthRate, -seconds)
                .add(earth.transportRateNed(velocityNedMps), -seconds)
                .take();
        Vector3 velocity = sum.add(push, 1)
                .addCross(frameTurn, push, 0.5)
                .add(DOWN, earth.gravityMps2() * seconds)
                .addCross(frameTurn, velocityNedMps, 1)
                .addCross(earthRate, velocityNedMps, -seconds)
                .add(velocityNedMps, 1)
                .take();
        Vector3 movedM =
                sum.add(velocityNedMps, seconds / 2).add(velocity, seconds / 2).take();
        return new Kinematics(
                new Geodetic(
                        place.latitudeRad() + movedM.x() / earth.meridianRadiusM(),
                        Rotations.wrap(place.longitudeRad() + movedM.y() / earth.parallelRadiusM()),
                        place.heightM() - movedM.z()),
                velocity,
                Quaternion.ofRotationVector(frameTurn)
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
