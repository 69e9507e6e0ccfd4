package dev.tiller.pntos.navigation.alignment;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.input.InputException;
import java.util.Optional;

/** What the user knows of the platform at its first IMU message. */
record Given(
        @Setting(description = "True heading at the start, if known.", unit = "deg", min = -360, max = 360)
        Optional<Double> headingDeg,

        @Setting(description = "Sigma of that heading.", unit = "deg", min = 0.001, orElse = "2")
        double headingSigmaDeg,

        @Setting(
                description =
                        "Latitude, longitude and ellipsoidal height. With heading_deg and roll_pitch_deg it starts the inertial with no GNSS.",
                unit = "deg, deg, m",
                length = 3)
        Optional<RealArray> position,

        @Setting(description = "Sigma of that position.", unit = "m", min = 0.001, orElse = "3")
        double positionSigmaM,

        @Setting(
                description = "Velocity north, east and down, used with position.",
                unit = "m/s",
                length = 3,
                orElse = "[0,0,0]")
        RealArray velocityMps,

        @Setting(
                description = "Roll and pitch to within a degree, used with position.",
                unit = "deg",
                length = 2,
                min = -180,
                max = 180)
        Optional<RealArray> rollPitchDeg) {
    static final Given NOTHING =
            new Given(Optional.empty(), 0, Optional.empty(), 0, RealArray.of(0, 0, 0), Optional.empty());

    Given checked(String group) {
        if (position.isPresent() != rollPitchDeg.isPresent() || (position.isPresent() && headingDeg.isEmpty())) {
            throw new InputException(
                    "[" + group
                            + "] gives only part of a state. Give position, roll_pitch_deg and heading_deg together, or heading_deg alone.");
        }
        if (position.isPresent() && !(Math.abs(position.get().get(0)) < 90)) {
            throw new InputException("[" + group + "] position has a latitude of "
                    + position.get().get(0) + " degrees. Give latitude, longitude and height, in that order.");
        }
        return this;
    }

    Optional<Angle> heading() {
        return headingDeg.map(degrees -> new Angle(Math.toRadians(degrees), Math.toRadians(headingSigmaDeg)));
    }
}
