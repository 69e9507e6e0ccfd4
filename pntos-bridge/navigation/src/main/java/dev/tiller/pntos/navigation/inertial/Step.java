package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Wgs84;

/**
 * One instant of an inertial's memory, and the motion that led up to it.
 *
 * @param timeNanos the instant
 * @param raw what the IMU reported since the step before
 * @param rates the same, less its known errors
 * @param state the solution at the instant, after any reset there
 * @param errors the sensor errors in force from the instant on
 * @param meanForceNedMps2 the mean specific force of the motion
 */
record Step(
        long timeNanos,
        Rates raw,
        Rates rates,
        Kinematics state,
        StandardInertialErrors errors,
        Vector3 meanForceNedMps2) {
    /** Starts a history. Until the IMU speaks, the platform is taken to feel only gravity. */
    static Step first(Pva start) {
        Kinematics state = Kinematics.of(start).checked();
        Vector3 up = new Vector3(0, 0, -Wgs84.gravityMps2(start.latitudeRad(), start.heightM()));
        Rates still = new Rates(state.attitude().inverse().rotate(up), Vector3.ZERO);
        return new Step(start.timeNanos(), still, still, state, StandardInertialErrors.NONE, up);
    }

    Step next(long toNanos, Rates reported) {
        double seconds = (toNanos - timeNanos) / 1e9;
        Rates corrected = reported.without(errors);
        Vector3 force = state.attitude().rotate(corrected.meanForceMps2(seconds, rates));
        Kinematics moved = state.after(seconds, corrected.turnRad(seconds, rates), force);
        return new Step(toNanos, reported, corrected, moved, errors, force);
    }

    Step with(Kinematics reset) {
        Vector3 forceMps2 = state.attitude().inverse().rotate(meanForceNedMps2);
        return new Step(timeNanos, raw, rates, reset, errors, reset.attitude().rotate(forceMps2));
    }

    Step with(StandardInertialErrors corrected) {
        return new Step(timeNanos, raw, rates, state, corrected, meanForceNedMps2);
    }

    /** The specific force of the motion up to this step, resolved with the attitude of {@code agoS} earlier. */
    Vector3 forceNedMps2(double agoS) {
        return state.attitude().rotate(rates.forceAfterMps2(agoS));
    }
}
