package dev.tiller.demos.filter;

import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.StateView;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A height, in metres, that wanders by 0.1 m in a second. */
record Height(String label) implements StandardStateBlock {
    @Override
    public int numStates() {
        return 1;
    }

    @Override
    public StandardDynamicsModel generateDynamics(StateView states, long fromNanos, long toNanos) {
        double varianceM2 = 0.01 * (toNanos - fromNanos) / 1e9;
        return StandardDynamicsModel.linear(CommonOps_DDRM.identity(1), new DMatrixRMaj(new double[] {varianceM2}));
    }

    @Override
    public Height copy() {
        return this;
    }
}
