package dev.tiller.pntos.runtime.controller;

import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Velocity;

/** Tells measurements whose numbers can be used from those that would poison a filter. */
final class Soundness {
    private Soundness() {}

    /**
     * ASPN marks a term that was not measured by NaN, and gives it no row in the covariance.
     *
     * @param whole whether a position or velocity must have all of its three terms
     */
    static boolean holds(AspnMessage message, boolean whole) {
        if (message instanceof Imu imu) {
            return imu.accel().isFinite() && imu.gyro().isFinite();
        } else if (message instanceof Position fix) {
            return isPlace(fix.latitudeRad(), fix.longitudeRad())
                    && covers(fix.covariance(), whole, fix.latitudeRad(), fix.longitudeRad(), fix.heightM());
        } else if (message instanceof Velocity velocity) {
            return covers(velocity.covariance(), whole, velocity.mps().toArray());
        } else if (message instanceof Pva pva) {
            return isPlace(pva.latitudeRad(), pva.longitudeRad())
                    && Double.isFinite(pva.heightM())
                    && isSound(pva.covariance());
        } else if (message instanceof Barometer barometer) {
            return isSize(barometer.pressurePa()) && barometer.pressurePa() > 0 && isSize(barometer.variancePa2());
        } else if (message instanceof Altitude altitude) {
            return Double.isFinite(altitude.altitudeM()) && isSize(altitude.varianceM2());
        }
        return true;
    }

    private static boolean isPlace(double latitudeRad, double longitudeRad) {
        return Math.abs(latitudeRad) <= Math.PI / 2 && Math.abs(longitudeRad) <= 2 * Math.PI;
    }

    private static boolean covers(Covariance covariance, boolean whole, double... terms) {
        int measured = 0;
        for (double term : terms) {
            if (Double.isInfinite(term)) {
                return false;
            }
            measured += Double.isNaN(term) ? 0 : 1;
        }
        return measured >= (whole ? terms.length : 1) && measured == covariance.size() && isSound(covariance);
    }

    private static boolean isSound(Covariance covariance) {
        for (int row = 0; row < covariance.size(); row++) {
            if (covariance.get(row, row) < 0) {
                return false;
            }
        }
        return covariance.isFinite();
    }

    private static boolean isSize(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }
}
