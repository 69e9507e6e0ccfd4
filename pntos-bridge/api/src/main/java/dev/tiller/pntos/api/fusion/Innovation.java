package dev.tiller.pntos.api.fusion;

import org.ejml.data.DMatrixRMaj;

/**
 * How far a measurement lies from what the filter expected. The matrices are the receiver's to keep.
 *
 * @param residual measured minus predicted, as one column
 * @param covariance what the filter expects of the residual: {@code H P Hᵀ + R}
 * @param sigmas the residual's Mahalanobis length, whose square is chi-squared with one degree of freedom a row;
 *     infinite if the measurement holds NaN or the covariance is not positive definite
 */
public record Innovation(DMatrixRMaj residual, DMatrixRMaj covariance, double sigmas) {}
