package dev.tiller.pntos.aspn;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of a measurement's error variances and covariances. */
public final class Covariance {
    /** The covariance with no rows, for a value that makes no claim about its accuracy. */
    public static final Covariance NONE = new Covariance(0, new double[0]);

    private final int size;
    private final double[] byRows;

    private Covariance(int size, double[] byRows) {
        if (size < 0 || byRows.length != (long) size * size) {
            throw new IllegalArgumentException(
                    "A covariance of " + size + " rows must be square, but has " + byRows.length + " numbers.");
        }
        this.size = size;
        this.byRows = byRows;
    }

    /** Copies {@code size} times {@code size} numbers, row after row. */
    public static Covariance of(int size, double... byRows) {
        return new Covariance(size, byRows.clone());
    }

    /** Copies a square matrix. */
    public static Covariance of(DMatrixRMaj matrix) {
        return new Covariance(matrix.numRows, Arrays.copyOf(matrix.data, matrix.getNumElements()));
    }

    /** Describes independent errors by their standard deviations. */
    public static Covariance ofSigmas(double... sigmas) {
        double[] byRows = new double[sigmas.length * sigmas.length];
        for (int i = 0; i < sigmas.length; i++) {
            byRows[i * sigmas.length + i] = sigmas[i] * sigmas[i];
        }
        return new Covariance(sigmas.length, byRows);
    }

    /** The number of rows, which is the number of terms measured. */
    public int size() {
        return size;
    }

    /** Returns one element; rows and columns count from zero. */
    public double get(int row, int column) {
        return byRows[Objects.checkIndex(row, size) * size + Objects.checkIndex(column, size)];
    }

    /** Whether no element is NaN or infinite. */
    public boolean isFinite() {
        for (double value : byRows) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a copy that the caller may change. */
    public DMatrixRMaj toMatrix() {
        return DMatrixRMaj.wrap(size, size, byRows.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Covariance that && Arrays.equals(byRows, that.byRows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(byRows);
    }

    @Override
    public String toString() {
        return Arrays.toString(byRows);
    }
}
