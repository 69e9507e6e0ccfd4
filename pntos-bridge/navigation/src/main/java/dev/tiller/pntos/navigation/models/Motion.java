package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Wgs84;
import java.util.List;

/**
 * What the inertial says at one instant. Blocks and processors are handed its two parts as auxiliary data.
 *
 * @param solution the uncorrected inertial solution
 * @param forces the specific force and turn rate, averaged over a short span about that instant
 */
public record Motion(Pva solution, InertialForcesRates forces) {
    /**
     * Picks the two parts out of auxiliary data.
     *
     * @throws IllegalArgumentException if one is missing
     */
    public static Motion of(List<Message> aux) {
        Pva solution = null;
        InertialForcesRates forces = null;
        for (Message message : aux) {
            if (message.payload() instanceof Pva pva) {
                solution = pva;
            } else if (message.payload() instanceof InertialForcesRates felt) {
                forces = felt;
            }
        }
        if (solution == null || forces == null) {
            throw new IllegalArgumentException("Auxiliary data must hold a Pva and an InertialForcesRates.");
        }
        return new Motion(solution, forces);
    }

    /** The reverse of {@link #of}. */
    public List<Message> toAux() {
        return List.of(new Message(solution, "inertial"), new Message(forces, "inertial"));
    }

    /** Acceleration over the ground, north, east and down. The Coriolis term, under 0.01 m/s² on land, is left in. */
    public Vector3 accelerationNedMps2() {
        return forces.forceNedMps2()
                .plus(new Vector3(0, 0, Wgs84.gravityMps2(solution.latitudeRad(), solution.heightM())));
    }

    /** Turn rate against the Earth, about the platform's axes. */
    public Vector3 turnRadps() {
        return forces.rateBodyRadps().minus(toPlatform(Wgs84.earthRateNed(solution.latitudeRad())));
    }

    /** Resolves a north-east-down vector along the platform's axes. */
    public Vector3 toPlatform(Vector3 ned) {
        return solution.attitude().inverse().rotate(ned);
    }

    /** The same motion a short while later or, for a negative time, earlier. */
    public Motion after(long nanos) {
        double seconds = nanos / 1e9;
        Vector3 gainMps = accelerationNedMps2().times(seconds);
        Geodetic place = Geodetic.of(solution)
                .plus(solution.velocityNedMps().plus(gainMps, 0.5).times(seconds));
        return new Motion(
                new Pva(
                        solution.header(),
                        solution.timeNanos() + nanos,
                        place.latitudeRad(),
                        place.longitudeRad(),
                        place.heightM(),
                        solution.velocityNedMps().plus(gainMps),
                        solution.attitude()
                                .times(Quaternion.ofRotationVector(turnRadps().times(seconds))),
                        solution.covariance()),
                forces);
    }
}
