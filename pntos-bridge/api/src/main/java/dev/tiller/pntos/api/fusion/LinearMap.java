package dev.tiller.pntos.api.fusion;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;

/** The function of a linear model. */
final class LinearMap implements UnaryOperator<DMatrixRMaj> {
    private final DMatrixRMaj matrix;

    LinearMap(DMatrixRMaj matrix) {
        this.matrix = matrix;
    }

    @Override
    public DMatrixRMaj apply(DMatrixRMaj vector) {
        DMatrixRMaj product = new DMatrixRMaj(matrix.numRows, 1);
        MatrixVectorMult_DDRM.mult(matrix, vector, product);
        return product;
    }
}
