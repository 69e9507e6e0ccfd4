package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.config.Setting;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.navigation.earth.StandardAtmosphere;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A pressure, or a height made from one. Its own state is its offset from the height above the ellipsoid. */
record BarometricHeight(
        @Setting(description = "White noise, added to the claimed accuracy.", unit = "m", min = 0, orElse = "1")
        double noiseM,

        @Setting(
                description = "Sigma of the offset that weather and geoid give at the start.",
                unit = "m",
                min = 0,
                orElse = "300")
        double offsetM,

        @Setting(description = "Random walk of that offset.", unit = "m/√s", min = 0, orElse = "0.1")
        double offsetWalk)
        implements SensorModel {
    @Override
    public List<DriftBlock.Drift> ownStates() {
        return List.of(DriftBlock.Drift.walking(0, offsetM, offsetWalk));
    }

    @Override
    public Optional<StandardMeasurementModel> model(Object payload, Motion motion, double[] own) {
        Object seen = payload instanceof Barometer barometer ? StandardAtmosphere.altitude(barometer) : payload;
        if (seen instanceof Altitude altitude && altitude.reference() != Altitude.Reference.AGL) {
            return Optional.of(model(altitude.altitudeM(), altitude.varianceM2(), motion));
        }
        return Optional.empty();
    }

    private StandardMeasurementModel model(double heightM, double varianceM2, Motion motion) {
        DMatrixRMaj jacobian = new DMatrixRMaj(1, OWN + 1);
        jacobian.set(0, InertialErrors.POSITION + 2, -1);
        jacobian.set(0, OWN, 1);
        return StandardMeasurementModel.linear(
                Cells.column(heightM - motion.solution().heightM()),
                jacobian,
                Cells.column(varianceM2 + noiseM * noiseM));
    }
}
