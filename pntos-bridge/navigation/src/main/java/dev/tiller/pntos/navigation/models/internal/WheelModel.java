package dev.tiller.pntos.navigation.models.internal;

import dev.tiller.blackboard.config.Setting;

/** How closely a wheeled vehicle goes where it points. */
public record WheelModel(
        @Setting(
                description = "Noise of the sideways velocity at the fixed axle.",
                unit = "m/s",
                min = 0.001,
                orElse = "0.1")
        double sidewaysMps,

        @Setting(
                description = "Noise of the vertical velocity, which the suspension allows.",
                unit = "m/s",
                min = 0.001,
                orElse = "0.3")
        double verticalMps,

        @Setting(
                description = "Sigma of the yaw and pitch between the platform's frame and the wheels.",
                unit = "deg",
                min = 0.01,
                orElse = "5")
        double mountingSigmaDeg,

        @Setting(description = "How far the fixed axle is ahead of the platform's origin.", unit = "m", orElse = "0")
        double axleM,

        @Setting(description = "Sigma of that distance, which the filter estimates.", unit = "m", min = 0, orElse = "1")
        double axleSigmaM,

        @Setting(
                description = "Alignment takes anything faster for forward driving.",
                unit = "m/s",
                min = 0,
                orElse = "8")
        double maxReverseMps) {
    /** Where the settings are. */
    public static final String GROUP = "models/wheels";
}
