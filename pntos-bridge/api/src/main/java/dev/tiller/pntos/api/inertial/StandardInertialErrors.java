package dev.tiller.pntos.api.inertial;

import dev.tiller.pntos.aspn.Vector3;

/**
 * An IMU's errors along its own axes: {@code measured = (1 + scale factor) × true + bias}.
 *
 * @param accelBiasesMps2 what the accelerometers read in free fall
 * @param gyroBiasesRadps what the gyros read when not turning
 * @param accelScaleFactors the share by which the accelerometers read too much
 * @param gyroScaleFactors the share by which the gyros read too much
 */
public record StandardInertialErrors(
        Vector3 accelBiasesMps2, Vector3 gyroBiasesRadps, Vector3 accelScaleFactors, Vector3 gyroScaleFactors) {
    /** A perfect IMU. */
    public static final StandardInertialErrors NONE =
            new StandardInertialErrors(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);
}
