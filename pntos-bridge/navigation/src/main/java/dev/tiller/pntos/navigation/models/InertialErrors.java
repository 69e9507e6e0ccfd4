package dev.tiller.pntos.navigation.models;

/**
 * Where each error of the inertial solution sits in the filter's first block. Each is the truth minus the inertial's
 * value, and takes three states unless it says otherwise.
 */
public final class InertialErrors {
    /** The block's label in the engine, and its identifier in {@link StandardModelsPlugin}. */
    public static final String LABEL = "inertial_errors";

    /** Metres north, east and down. */
    public static final int POSITION = 0;

    /** Metres per second north, east and down. */
    public static final int VELOCITY = 3;

    /** The rotation in radians, about north, east and down, that takes the inertial's attitude to the true one. */
    public static final int TILT = 6;

    /** Accelerometer bias not yet taken out, in m/s² along the platform's axes. */
    public static final int ACCEL_BIAS = 9;

    /** Gyro bias not yet taken out, in rad/s about the platform's axes. */
    public static final int GYRO_BIAS = 12;

    /** Gyro scale factor not yet taken out. */
    public static final int GYRO_SCALE = 15;

    /** One state: what the heading gyro reads, in rad/s, for each m/s² of forward force. */
    public static final int FORCE_SENSITIVITY = 18;

    /** One state: what the heading gyro reads, in rad/s, from the vibration of driving. */
    public static final int VIBRATION_BIAS = 19;

    /** How many states the block has. */
    public static final int SIZE = 20;

    private InertialErrors() {}
}
