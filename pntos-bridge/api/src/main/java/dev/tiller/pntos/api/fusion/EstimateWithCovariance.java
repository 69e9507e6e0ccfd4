package dev.tiller.pntos.api.fusion;

import dev.tiller.pntos.aspn.Covariance;
import org.ejml.data.DMatrixRMaj;

/**
 * A Gaussian belief. The matrices are not copied.
 *
 * @param type how to read the two matrices
 * @param estimate the mean, as one column
 * @param covariance the covariance of its error
 */
public record EstimateWithCovariance(Type type, DMatrixRMaj estimate, DMatrixRMaj covariance) {
    /** How an estimate and its covariance relate. */
    public enum Type {
        /** Each row of the estimate has its row in the covariance. */
        GENERIC,
        /** The estimate is a quaternion; the covariance is that of three tilt errors. */
        ATTITUDE_QUATERNION
    }

    /** Makes a belief of the generic type. */
    public EstimateWithCovariance(DMatrixRMaj estimate, DMatrixRMaj covariance) {
        this(Type.GENERIC, estimate, covariance);
    }

    /** Describes independent states that start at zero, by their standard deviations. */
    public static EstimateWithCovariance ofSigmas(double... sigmas) {
        return new EstimateWithCovariance(
                new DMatrixRMaj(sigmas.length, 1), Covariance.ofSigmas(sigmas).toMatrix());
    }
}
