package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.config.Setting;
import java.util.Optional;

/**
 * What the standard preprocessors do to one sensor, in the order in which they do it.
 *
 * @param outageS pairs of start and end, in seconds since the sensor's first message, in which messages are dropped
 * @param periodS the sensor's true step, by which jittering stamps are smoothed
 * @param downsample one message in so many is kept
 * @param delayS how late the stamps are
 * @param mounting the rotation from the sensor's axes to the platform's
 * @param pressureToHeight whether pressures become altitudes
 */
record PreprocessorSettings(
        @Setting(description = "Simulated outages: [start, end] pairs, since the sensor's first message", unit = "s")
        Optional<RealArray> outageS,

        @Setting(
                description = "The true step between messages; smooths jittering stamps",
                unit = "s",
                min = 1e-6,
                max = 3600)
        Optional<Double> periodS,

        @Setting(description = "Keep one message in so many; an IMU's are merged", min = 1, max = 1e6, orElse = "1")
        int downsample,

        @Setting(description = "How late the stamps are; it is subtracted from them", unit = "s", orElse = "0")
        double delayS,

        @Setting(description = "Sensor-to-platform rotation: a matrix by rows, or roll, pitch and yaw in degrees")
        Optional<RealArray> mounting,

        @Setting(description = "Turn pressure into height in the standard atmosphere", orElse = "true")
        boolean pressureToHeight) {}
