package dev.tiller.pntos.navigation.earth;

import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.Barometer;

/** Pressure and height in the troposphere of the ICAO standard atmosphere, which reaches 11 km. */
public final class StandardAtmosphere {
    private static final double SEA_LEVEL_PA = 101_325;
    /** Sea-level temperature over the lapse rate. */
    private static final double SCALE_M = 288.15 / 0.0065;
    /** Standard gravity over the lapse rate and the gas constant of air. */
    private static final double EXPONENT = 9.80665 / (0.0065 * 287.05287);

    private StandardAtmosphere() {}

    /** The height above sea level at which this pressure is found. */
    public static double heightM(double pressurePa) {
        return SCALE_M * (1 - Math.pow(pressurePa / SEA_LEVEL_PA, 1 / EXPONENT));
    }

    /** A barometer's reading as a height above sea level, with its variance. The weather's offset stays in it. */
    public static Altitude altitude(Barometer baro) {
        double heightM = heightM(baro.pressurePa());
        double metresPerPa = heightM(baro.pressurePa() + 1) - heightM;
        return new Altitude(
                baro.header(),
                baro.timeNanos(),
                Altitude.Reference.MSL,
                heightM,
                baro.variancePa2() * metresPerPa * metresPerPa);
    }

    /** The pressure at a height above sea level. */
    public static double pressurePa(double heightM) {
        return SEA_LEVEL_PA * Math.pow(1 - heightM / SCALE_M, EXPONENT);
    }
}
