package dev.tiller.pntos.api.fusion;

import dev.tiller.blackboard.Message;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Shows a block's states in another form, without adding states to the filter. */
public interface VirtualStateBlock {
    /** The label of the real or virtual block that is converted. */
    String source();

    /** The label under which the result is known. */
    String target();

    /** Takes what the conversion depends on besides the states. */
    default void receiveAuxData(List<Message> aux) {}

    /** Converts the source's estimate, valid at the given time, without changing it. */
    DMatrixRMaj convertEstimate(DMatrixRMaj estimate, long timeNanos);

    /** Differentiates the conversion at the source's estimate: a row for each target state. */
    DMatrixRMaj jacobian(DMatrixRMaj estimate, long timeNanos);

    /** Converts an estimate and, to first order, its covariance. */
    default EstimateWithCovariance convert(EstimateWithCovariance source, long timeNanos) {
        DMatrixRMaj jacobian = jacobian(source.estimate(), timeNanos);
        DMatrixRMaj half = CommonOps_DDRM.mult(jacobian, source.covariance(), null);
        return new EstimateWithCovariance(
                convertEstimate(source.estimate(), timeNanos), CommonOps_DDRM.multTransB(half, jacobian, null));
    }

    /** Returns a block that shares nothing changeable with this one; an immutable block returns itself. */
    VirtualStateBlock copy();
}
