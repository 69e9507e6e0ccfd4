package dev.tiller.pntos.navigation.fusion;

import org.ejml.data.DMatrixRMaj;

/**
 * The elements of a Jacobian that are not zero. A navigation filter's transition and measurement matrices are mostly
 * zeros, so products through this cost a small share of dense ones.
 */
final class SparseRows {
    private int rows;
    private int[] rowStart = new int[1];
    private int[] column = new int[0];
    private double[] value = new double[0];

    void load(DMatrixRMaj dense) {
        rows = dense.numRows;
        if (rowStart.length <= rows) {
            rowStart = new int[rows + 1];
        }
        if (value.length < dense.getNumElements()) {
            value = new double[dense.getNumElements()];
            column = new int[value.length];
        }
        double[] data = dense.data;
        int width = dense.numCols;
        int count = 0;
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < width; i++) {
                double element = data[row * width + i];
                if (element != 0) {
                    column[count] = i;
                    value[count++] = element;
                }
            }
            rowStart[row + 1] = count;
        }
    }

    /** With this matrix as A, sets {@code half = A P} and {@code result = A P Aᵀ + noise}. The result may be P. */
    void transform(DMatrixRMaj p, DMatrixRMaj noise, DMatrixRMaj half, DMatrixRMaj result) {
        int width = p.numCols;
        half.reshape(rows, width);
        half.zero();
        for (int row = 0; row < rows; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                addScaled(p.data, column[k] * width, value[k], half.data, row * width, width);
            }
        }
        // The upper triangle is computed and mirrored, so that rounding cannot make the result lopsided.
        for (int i = 0; i < rows; i++) {
            for (int j = i; j < rows; j++) {
                double sum = dot(j, half.data, i * width) + (noise.data[i * rows + j] + noise.data[j * rows + i]) / 2;
                result.data[i * rows + j] = sum;
                result.data[j * rows + i] = sum;
            }
        }
    }

    private double dot(int row, double[] dense, int start) {
        double sum = 0;
        for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
            sum += value[k] * dense[start + column[k]];
        }
        return sum;
    }

    static void addScaled(double[] from, int fromStart, double factor, double[] to, int toStart, int count) {
        for (int i = 0; i < count; i++) {
            to[toStart + i] += factor * from[fromStart + i];
        }
    }
}
