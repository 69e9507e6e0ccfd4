package dev.tiller.pntos.api.fusion;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/**
 * A measurement and how some states explain it: {@code z = h(x) + v}. Whoever is handed a model uses it at once and
 * changes nothing in it, so its maker may reuse the matrices for the next measurement.
 *
 * @param z the measurement, as one column
 * @param h predicts it from an estimate, without changing its argument
 * @param jacobian the Jacobian of {@code h}, usually written H
 * @param r the covariance of the white noise {@code v}
 */
public record StandardMeasurementModel(
        DMatrixRMaj z, UnaryOperator<DMatrixRMaj> h, DMatrixRMaj jacobian, DMatrixRMaj r) {
    /** Makes the model whose {@code h} multiplies by {@code jacobian}, as that matrix stands at the time. */
    public static StandardMeasurementModel linear(DMatrixRMaj z, DMatrixRMaj jacobian, DMatrixRMaj r) {
        return new StandardMeasurementModel(z, new LinearMap(jacobian), jacobian, r);
    }
}
