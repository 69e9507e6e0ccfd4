package dev.tiller.pntos.navigation.preprocess;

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
        return baro.pressurePa() > 0 ? StandardAtmosphere.altitude(baro) : null;
    }
}
