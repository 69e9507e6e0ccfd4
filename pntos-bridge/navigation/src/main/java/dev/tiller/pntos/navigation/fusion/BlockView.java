package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.VirtualStateBlock;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * A real block seen directly, or through a chain of virtual blocks.
 *
 * @param root the real block
 * @param estimate what the view shows of the estimate that it was made from
 * @param convert gives the same for any estimate of all states
 * @param jacobian of the view by the real block's states; null when it is the identity
 */
record BlockView(
        PlacedBlock root,
        DMatrixRMaj estimate,
        UnaryOperator<DMatrixRMaj> convert,
        @Nullable DMatrixRMaj jacobian) {
    static BlockView of(PlacedBlock block, DMatrixRMaj all) {
        return new BlockView(block, block.statesIn(all), block, null);
    }

    int size() {
        return estimate.numRows;
    }

    BlockView through(VirtualStateBlock block, long timeNanos) {
        DMatrixRMaj converted = block.convertEstimate(estimate, timeNanos).copy();
        DMatrixRMaj link = Matrices.shaped(
                block.jacobian(estimate, timeNanos), converted.numRows, size(), "the Jacobian", block.target());
        return new BlockView(
                root, converted, all -> block.convertEstimate(convert.apply(all), timeNanos), toRootColumns(link));
    }

    /** Turns a derivative by this view's states into one by the real block's. */
    DMatrixRMaj toRootColumns(DMatrixRMaj derivative) {
        return jacobian == null ? derivative : CommonOps_DDRM.mult(derivative, jacobian, null);
    }

    DMatrixRMaj covarianceWith(BlockView columns, DMatrixRMaj all) {
        DMatrixRMaj between = Matrices.slice(all, root.first(), root.size(), columns.root.first(), columns.root.size());
        if (jacobian != null) {
            between = CommonOps_DDRM.mult(jacobian, between, null);
        }
        return columns.jacobian == null ? between : CommonOps_DDRM.multTransB(between, columns.jacobian, null);
    }
}
