package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Several blocks' views end to end: the states as a measurement processor, or a caller, asked for them. */
final class JointView {
    private final List<BlockView> views;
    private final int size;

    JointView(List<BlockView> views) {
        this.views = views;
        int total = 0;
        for (BlockView view : views) {
            total += view.size();
        }
        size = total;
    }

    EstimateWithCovariance belief(StandardFusionStrategy strategy) {
        if (views.size() == 1) {
            BlockView only = views.get(0);
            return new EstimateWithCovariance(only.estimate(), only.covarianceWith(only, strategy.covariance()));
        }
        DMatrixRMaj covariance = new DMatrixRMaj(size, size);
        int row = 0;
        for (BlockView rows : views) {
            int column = 0;
            for (BlockView columns : views) {
                Matrices.insert(rows.covarianceWith(columns, strategy.covariance()), covariance, row, column);
                column += columns.size();
            }
            row += rows.size();
        }
        return new EstimateWithCovariance(estimate(strategy.estimate()), covariance);
    }

    /** Restates a processor's model over all of the engine's states. */
    StandardMeasurementModel widen(StandardMeasurementModel model, int states, String processorLabel) {
        int rows = model.z().numRows;
        Matrices.shaped(model.jacobian(), rows, size, "H", processorLabel);
        Matrices.shaped(model.r(), rows, rows, "R", processorLabel);
        DMatrixRMaj wide = new DMatrixRMaj(rows, states);
        int column = 0;
        for (BlockView view : views) {
            DMatrixRMaj part = view.toRootColumns(Matrices.slice(model.jacobian(), 0, rows, column, view.size()));
            // Added, not copied: two views may show the same real block.
            for (int row = 0; row < rows; row++) {
                int target = row * states + view.root().first();
                SparseRows.addScaled(part.data, row * part.numCols, 1, wide.data, target, part.numCols);
            }
            column += view.size();
        }
        return new StandardMeasurementModel(model.z(), all -> model.h().apply(estimate(all)), wide, model.r());
    }

    private DMatrixRMaj estimate(DMatrixRMaj all) {
        DMatrixRMaj joint = new DMatrixRMaj(size, 1);
        int row = 0;
        for (BlockView view : views) {
            System.arraycopy(view.convert().apply(all).data, 0, joint.data, row, view.size());
            row += view.size();
        }
        return joint;
    }
}
