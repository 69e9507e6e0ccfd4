package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.navigation.earth.StandardAtmosphere;
import org.jspecify.annotations.Nullable;

/** Turns a pressure into its height above sea level in the standard atmosphere. The weather's offset stays in it. */
final class PressureToHeight implements AspnPreprocessor {
    @Override
    public @Nullable AspnMessage change(AspnMessage measurement) {
        if (!(measurement instanceof Barometer baro)) {
            return measurement;
        }
        if (!(baro.pressurePa() > 0)) {
            return null;
        }
        double heightM = StandardAtmosphere.heightM(baro.pressurePa());
        double metresPerPa = StandardAtmosphere.heightM(baro.pressurePa() + 1) - heightM;
        return new Altitude(
                baro.header(),
                baro.timeNanos(),
                Altitude.Reference.MSL,
                heightM,
                baro.variancePa2() * metresPerPa * metresPerPa);
    }
}
