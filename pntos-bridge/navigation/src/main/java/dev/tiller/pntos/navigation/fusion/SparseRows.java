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
            int k = rowStart[row];
            for (; k + 4 <= rowStart[row + 1]; k += 4) {
                addFourRows(k, p.data, half.data, row * width, width);
            }
            for (; k < rowStart[row + 1]; k++) {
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

    /** Four at once, in the same order of sums, saves most of the loads and stores of the filter's hottest loop. */
    private void addFourRows(int k, double[] from, double[] to, int toStart, int width) {
        double a = value[k];
        double b = value[k + 1];
        double c = value[k + 2];
        double d = value[k + 3];
        int atA = column[k] * width;
        int atB = column[k + 1] * width;
        int atC = column[k + 2] * width;
        int atD = column[k + 3] * width;
        for (int i = 0; i < width; i++) {
            to[toStart + i] =
                    to[toStart + i] + a * from[atA + i] + b * from[atB + i] + c * from[atC + i] + d * from[atD + i];
        }
    }

    private double dot(int row, double[] dense, int start) {
        double[] values = value;
        int[] columns = column;
        double sum = 0;
        for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
            sum += values[k] * dense[start + columns[k]];
        }
        return sum;
    }

    static void addScaled(double[] from, int fromStart, double factor, double[] to, int toStart, int count) {
        for (int i = 0; i < count; i++) {
            to[toStart + i] += factor * from[fromStart + i];
        }
    }
}
