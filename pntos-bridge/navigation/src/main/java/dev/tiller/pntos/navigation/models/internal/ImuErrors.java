package dev.tiller.pntos.navigation.models.internal;

import dev.tiller.blackboard.config.Setting;

/** How wrong an IMU may be. The defaults are cautious ones for a low-cost part in a car. */
public record ImuErrors(
        @Setting(description = "Velocity random walk, vibration included.", unit = "m/s/√s", min = 0, orElse = "0.03")
        double accelNoise,

        @Setting(description = "Angle random walk of roll and pitch.", unit = "rad/√s", min = 0, orElse = "0.0008")
        double tiltNoise,

        @Setting(
                description = "For a sampled IMU, the share of its rattle that becomes error of roll and pitch.",
                min = 0,
                orElse = "0.25")
        double aliasing,

        @Setting(description = "Angle random walk of heading.", unit = "rad/√s", min = 0, orElse = "0.001")
        double headingNoise,

        @Setting(
                description = "Sigma of each accelerometer's bias at switch-on.",
                unit = "m/s²",
                min = 1e-9,
                orElse = "0.2")
        double accelBiasMps2,

        @Setting(description = "Sigma of each gyro's bias at switch-on.", unit = "rad/s", min = 1e-12, orElse = "0.01")
        double gyroBiasRadps,

        @Setting(description = "Random walk of the accelerometer biases.", unit = "m/s²/√s", min = 0, orElse = "0.001")
        double accelBiasWalk,

        @Setting(description = "Random walk of the gyro biases.", unit = "rad/s/√s", min = 0, orElse = "0.00004")
        double gyroBiasWalk,

        @Setting(description = "Sigma of each gyro's scale factor.", min = 0, orElse = "0.01")
        double gyroScale,

        @Setting(
                description = "Sigma of the heading gyro's answer to forward force.",
                unit = "rad/s per m/s²",
                min = 0,
                orElse = "0.0004")
        double gyroForceSensitivity,

        @Setting(
                description = "Sigma of the heading gyro's shift under the vibration of driving.",
                unit = "rad/s",
                min = 0,
                orElse = "0.0002")
        double gyroVibrationBiasRadps,

        @Setting(description = "The longest silence that the inertial can bridge.", unit = "s", min = 0, orElse = "2.5")
        double maxGapS) {
    /** Where the settings are. */
    public static final String GROUP = "models/imu";
}
