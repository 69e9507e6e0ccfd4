package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable array of reals with any number of dimensions, in row-major order. */
public final class RealArray {
    private final int[] shape;
    private final double[] values;

    private RealArray(int[] shape, double[] values) {
        this.shape = shape;
        this.values = values;
    }

    /** A vector holding a copy of the values. */
    public static RealArray of(double... values) {
        return new RealArray(new int[] {values.length}, values.clone());
    }

    /** A matrix holding a copy of the rows, which must be of one length. */
    public static RealArray of(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        double[] values = new double[rows.length * columns];
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != columns) {
                throw new IllegalArgumentException("The rows of a matrix must all have the same length.");
            }
            System.arraycopy(rows[row], 0, values, row * columns, columns);
        }
        return new RealArray(new int[] {rows.length, columns}, values);
    }

    /** An array of the given extent in each dimension, holding a copy of the row-major values. */
    public static RealArray shaped(int[] shape, double... values) {
        double size = 1;
        for (int extent : shape) {
            size *= extent < 0 ? Double.NaN : extent;
        }
        if (size != values.length) {
            throw new IllegalArgumentException(
                    "The shape " + Arrays.toString(shape) + " does not fit " + values.length + " values.");
        }
        return new RealArray(shape.clone(), values.clone());
    }

    /** The number of elements, over all dimensions. */
    public int size() {
        return values.length;
    }

    /** The extent of each dimension, outermost first. */
    public int[] shape() {
        return shape.clone();
    }

    /** An element by its row-major position. */
    public double get(int index) {
        return values[index];
    }

    /** An element of a matrix. */
    public double get(int row, int column) {
        requireMatrix();
        return values[Objects.checkIndex(row, shape[0]) * shape[1] + Objects.checkIndex(column, shape[1])];
    }

    /** A row-major copy of the elements. */
    public double[] toArray() {
        return values.clone();
    }

    /** A copy of a matrix, row by row. */
    public double[][] toMatrix() {
        requireMatrix();
        double[][] rows = new double[shape[0]][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * shape[1], (row + 1) * shape[1]));
        return rows;
    }

    private void requireMatrix() {
        if (shape.length != 2) {
            throw new IllegalStateException("An array of shape " + Arrays.toString(shape) + " is not a matrix.");
        }
    }

    int rank() {
        return shape.length;
    }

    /** Lists within lists, or a bare number for an array without dimensions. */
    Object nested() {
        return nested(0, 0, values.length);
    }

    private Object nested(int dimension, int start, int count) {
        if (dimension == shape.length) {
            return values[start];
        }
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < shape[dimension] && count > 0; i++) {
            int stride = count / shape[dimension];
            parts.add(nested(dimension + 1, start + i * stride, stride));
        }
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealArray that
                && Arrays.equals(shape, that.shape)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(shape) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return nested().toString();
    }
}
