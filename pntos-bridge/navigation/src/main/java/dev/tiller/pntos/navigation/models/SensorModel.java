package dev.tiller.pntos.navigation.models;

import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import java.util.List;
import java.util.Optional;

/** What one kind of measurement says about the inertial's errors and about its sensor's own. */
interface SensorModel {
    /** The column of the sensor's first own state. */
    int OWN = InertialErrors.SIZE;

    /** The sensor's own states; there may be none. */
    List<DriftBlock.Drift> ownStates();

    /**
     * Models a measurement, or returns empty for a payload of another kind.
     *
     * @param motion the inertial at the measurement's time
     * @param own the estimates of {@link #ownStates}
     */
    Optional<StandardMeasurementModel> model(Object payload, Motion motion, double[] own);
}
