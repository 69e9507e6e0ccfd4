package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.navigation.earth.StandardAtmosphere;
import java.util.List;
import java.util.Random;

/** Reports pressure once a second, in a standard atmosphere that the day's weather has shifted by some metres. */
final class BarometerSensor extends Sensor {
    private static final double WEATHER_SIGMA_M = 10;
    private static final double NOISE_PA = 4;

    private final Route route;
    private final double weatherM;

    BarometerSensor(Route route, Random random) {
        super(1, random);
        this.route = route;
        weatherM = gaussian(WEATHER_SIGMA_M);
    }

    @Override
    List<AspnMessage> measure(Header header, double timeS) {
        double pressurePa = StandardAtmosphere.pressurePa(route.placeAt(timeS).heightM() + weatherM);
        return List.of(
                new Barometer(header, Route.nanosAt(timeS), pressurePa + gaussian(NOISE_PA), NOISE_PA * NOISE_PA));
    }
}
