package dev.tiller.pntos.api.fusion;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/**
 * One step of some states through time: {@code x' = g(x) + w}. Whoever is handed a model uses it at once and changes
 * nothing in it, so its maker may reuse the matrices for the next step.
 *
 * @param g moves an estimate, without changing its argument
 * @param phi the Jacobian of {@code g}
 * @param qd the covariance of the white noise {@code w}
 */
public record StandardDynamicsModel(UnaryOperator<DMatrixRMaj> g, DMatrixRMaj phi, DMatrixRMaj qd) {
    /** Makes the model whose {@code g} multiplies by {@code phi}, as that matrix stands at the time. */
    public static StandardDynamicsModel linear(DMatrixRMaj phi, DMatrixRMaj qd) {
        return new StandardDynamicsModel(new LinearMap(phi), phi, qd);
    }
}
