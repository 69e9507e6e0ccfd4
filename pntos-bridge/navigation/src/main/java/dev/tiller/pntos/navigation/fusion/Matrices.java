package dev.tiller.pntos.navigation.fusion;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;

/** Shape checks and block copies for the engine and the filter. */
final class Matrices {
    private Matrices() {}

    static DMatrixRMaj shaped(DMatrixRMaj matrix, int rows, int columns, String what, String owner) {
        if (matrix.numRows != rows || matrix.numCols != columns) {
            throw new IllegalArgumentException(owner + ": " + what + " is " + matrix.numRows + " by " + matrix.numCols
                    + ", but must be " + rows + " by " + columns + ".");
        }
        return matrix;
    }

    static DMatrixRMaj slice(DMatrixRMaj whole, int firstRow, int rows, int firstColumn, int columns) {
        DMatrixRMaj part = new DMatrixRMaj(rows, columns);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(
                    whole.data, (firstRow + row) * whole.numCols + firstColumn, part.data, row * columns, columns);
        }
        return part;
    }

    static void insert(DMatrixRMaj part, DMatrixRMaj whole, int firstRow, int firstColumn) {
        Objects.checkFromIndexSize(firstRow, part.numRows, whole.numRows);
        Objects.checkFromIndexSize(firstColumn, part.numCols, whole.numCols);
        for (int row = 0; row < part.numRows; row++) {
            int target = (firstRow + row) * whole.numCols + firstColumn;
            System.arraycopy(part.data, row * part.numCols, whole.data, target, part.numCols);
        }
    }

    static DMatrixRMaj rows(DMatrixRMaj column, int first, int count) {
        return DMatrixRMaj.wrap(count, 1, Arrays.copyOfRange(column.data, first, first + count));
    }
}
