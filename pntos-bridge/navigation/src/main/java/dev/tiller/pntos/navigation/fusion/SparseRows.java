package dev.tiller.pntos.navigation.fusion;

import java.util.Arrays;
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
        double[] data = dense.data;
        int width = dense.numCols;
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (value.length < count + width) {
                value = Arrays.copyOf(value, count + 4 * width);
                column = Arrays.copyOf(column, value.length);
            }
            int start = row * width;
            for (int at = start; at < start + width; at++) {
                if (data[at] != 0) {
                    column[count] = at - start;
                    value[count++] = data[at];
                }
            }
            rowStart[row + 1] = count;
        }
    }

    /** With this matrix as A, sets {@code half = A P} and {@code result = A P Aᵀ + noise}. */
    void transform(DMatrixRMaj p, DMatrixRMaj noise, DMatrixRMaj half, DMatrixRMaj result) {
        half.reshape(rows, p.numCols);
        for (int i = 0; i < rows; i++) {
            multiplyRow(i, p, half.data, i * p.numCols);
            for (int j = i; j < rows; j++) {
                result.data[i * rows + j] = dot(j, half.data, i * p.numCols);
            }
        }
        addAndMirror(noise.data, result.data);
    }

    /** With this square matrix as A, sets {@code P = A P Aᵀ + noise}. Most states stay as they are, and cost nothing. */
    void transformInPlace(DMatrixRMaj p, DMatrixRMaj noise, DMatrixRMaj scratch) {
        int[] moving = new int[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (!isIdentityRow(row)) {
                moving[count++] = row;
            }
        }
        scratch.reshape(count, rows);
        double[] half = scratch.data;
        for (int m = 0; m < count; m++) {
            multiplyRow(moving[m], p, half, m * rows);
        }
        double[] result = p.data;
        for (int m = 0; m < count; m++) {
            int i = moving[m];
            System.arraycopy(half, m * rows + i, result, i * rows + i, rows - i);
            for (int j = 0; j < i; j++) {
                result[j * rows + i] = half[m * rows + j];
            }
            for (int earlier = 0; earlier <= m; earlier++) {
                result[moving[earlier] * rows + i] = dot(moving[earlier], half, m * rows);
            }
        }
        addAndMirror(noise.data, result);
    }

    private boolean isIdentityRow(int row) {
        int first = rowStart[row];
        return rowStart[row + 1] == first + 1 && column[first] == row && value[first] == 1;
    }

    /** Puts one row of {@code A P} at a place in an array. */
    private void multiplyRow(int row, DMatrixRMaj p, double[] to, int toStart) {
        Arrays.fill(to, toStart, toStart + p.numCols, 0);
        for (int k = rowStart[row]; k < rowStart[row + 1]; k += 4) {
            addFourRows(k, rowStart[row + 1] - 1, p.data, to, toStart, p.numCols);
        }
    }

    /** Only the upper triangle was worked out, so that rounding cannot make the result lopsided. */
    private void addAndMirror(double[] noise, double[] result) {
        int size = rows;
        for (int i = 0; i < size; i++) {
            for (int upper = i * size + i, lower = upper; lower < size * size; upper++, lower += size) {
                double sum = result[upper] + (noise[upper] + noise[lower]) * 0.5;
                result[upper] = sum;
                result[lower] = sum;
            }
        }
    }

    /** Four at once saves most of the loads and stores of the filter's hottest loop. Past the last, factors are 0. */
    private void addFourRows(int k, int last, double[] from, double[] to, int toStart, int width) {
        double a = value[k];
        double b = k + 1 <= last ? value[k + 1] : 0;
        double c = k + 2 <= last ? value[k + 2] : 0;
        double d = k + 3 <= last ? value[k + 3] : 0;
        int atA = column[k] * width;
        int atB = column[Math.min(k + 1, last)] * width;
        int atC = column[Math.min(k + 2, last)] * width;
        int atD = column[Math.min(k + 3, last)] * width;
        for (int i = 0; i < width; i++) {
            to[toStart + i] += a * from[atA + i] + b * from[atB + i] + c * from[atC + i] + d * from[atD + i];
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
