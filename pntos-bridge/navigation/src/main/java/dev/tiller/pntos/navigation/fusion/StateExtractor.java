package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.VirtualStateBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A virtual block that shows some of another block's states, so that a processor need not know about the rest. */
public final class StateExtractor implements VirtualStateBlock {
    private final String source;
    private final String target;
    private final DMatrixRMaj selection;

    /**
     * Picks states by index.
     *
     * @param source the label of the block to pick from
     * @param target the label of the result
     * @param sourceSize how many states the source has
     * @param indices the states to show, in this order
     */
    public StateExtractor(String source, String target, int sourceSize, int... indices) {
        this.source = source;
        this.target = target;
        selection = new DMatrixRMaj(indices.length, sourceSize);
        for (int row = 0; row < indices.length; row++) {
            selection.set(row, indices[row], 1);
        }
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public String target() {
        return target;
    }

    @Override
    public DMatrixRMaj convertEstimate(DMatrixRMaj estimate, long timeNanos) {
        Matrices.shaped(estimate, selection.numCols, 1, "the source's estimate", target);
        return CommonOps_DDRM.mult(selection, estimate, null);
    }

    @Override
    public DMatrixRMaj jacobian(DMatrixRMaj estimate, long timeNanos) {
        return selection.copy();
    }

    @Override
    public StateExtractor copy() {
        return this;
    }
}
