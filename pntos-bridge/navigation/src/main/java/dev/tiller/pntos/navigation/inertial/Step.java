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
 */
record Step(long timeNanos, Rates raw, Rates rates, Kinematics state, StandardInertialErrors errors) {
    /** Starts a history. Until the IMU speaks, the platform is taken to feel only gravity. */
    static Step first(Pva start) {
        Kinematics state = Kinematics.of(start).checked();
        Vector3 up = new Vector3(0, 0, -Wgs84.gravityMps2(start.latitudeRad(), start.heightM()));
        Rates still = new Rates(state.attitude().inverse().rotate(up), Vector3.ZERO);
        return new Step(start.timeNanos(), still, still, state, StandardInertialErrors.NONE);
    }

    Step next(long toNanos, Rates reported) {
        Rates corrected = reported.without(errors);
        return new Step(
                toNanos, reported, corrected, state.after((toNanos - timeNanos) / 1e9, corrected, rates), errors);
    }

    Step with(Kinematics reset) {
        return new Step(timeNanos, raw, rates, reset, errors);
    }

    Step with(StandardInertialErrors corrected) {
        return new Step(timeNanos, raw, rates, state, corrected);
    }

    /** The specific force of the motion up to this step, resolved with the attitude of {@code agoS} earlier. */
    Vector3 forceNedMps2(double agoS) {
        return state.attitude().rotate(rates.forceMps2().plus(rates.turnRadps().cross(rates.forceMps2()), -agoS));
    }
}
