package dev.tiller.pntos.api.inertial;

/** The axes along which {@link InertialForcesRates} are given. */
public enum InertialFrame {
    /** Specific force is north, east, down. The turn rate is against inertial space, about the IMU's axes. */
    NED
}
