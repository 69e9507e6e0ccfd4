package dev.tiller.pntos.navigation.models.internal;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.config.Setting;

/** How a position sensor errs beyond what it claims. The defaults suit a single-point GNSS receiver. */
public record PositionModel(
        @Setting(
                description = "The antenna in the platform's frame: forward, right, down.",
                unit = "m",
                length = 3,
                orElse = "[0,0,0]")
        RealArray leverArmM,

        @Setting(
                description =
                        "Sigma of the error that wanders slowly: north, east, down. A larger claim by the receiver takes its place.",
                unit = "m",
                length = 3,
                min = 0,
                orElse = "[1.5,1.5,2.5]")
        RealArray wanderM,

        @Setting(description = "Correlation time of that error.", unit = "s", min = 1, orElse = "300")
        double wanderS,

        @Setting(description = "White noise, added to the claimed accuracy.", unit = "m", min = 0, orElse = "0.3")
        double noiseM,

        @Setting(
                description = "Sigma of the delay left in the stamps, which the filter estimates.",
                unit = "s",
                min = 0,
                orElse = "0.1")
        double delaySigmaS,

        @Setting(description = "Jitter of the stamps.", unit = "s", min = 0, orElse = "0.02")
        double jitterS) {}
