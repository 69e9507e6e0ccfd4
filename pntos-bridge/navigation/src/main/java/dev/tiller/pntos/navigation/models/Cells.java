package dev.tiller.pntos.navigation.models;

import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Vector3;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Writes vectors into Jacobians and columns. */
final class Cells {
    static final List<Vector3> AXES = List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    private Cells() {}

    static void setRow(DMatrixRMaj matrix, int row, int firstColumn, Vector3 values) {
        matrix.set(row, firstColumn, values.x());
        matrix.set(row, firstColumn + 1, values.y());
        matrix.set(row, firstColumn + 2, values.z());
    }

    static void setColumn(DMatrixRMaj matrix, int firstRow, int column, Vector3 values) {
        matrix.set(firstRow, column, values.x());
        matrix.set(firstRow + 1, column, values.y());
        matrix.set(firstRow + 2, column, values.z());
    }

    static DMatrixRMaj column(double... values) {
        return DMatrixRMaj.wrap(values.length, 1, values);
    }

    /** A claimed covariance, widened by white noise on each axis and by the stamps' jitter along the rate of change. */
    static DMatrixRMaj widened(Covariance claimed, double noise, Vector3 jitter) {
        DMatrixRMaj sum = claimed.size() == 3 ? claimed.toMatrix() : new DMatrixRMaj(3, 3);
        for (int row = 0; row < 3; row++) {
            sum.add(row, row, noise * noise);
            for (int column = 0; column < 3; column++) {
                sum.add(row, column, jitter.get(row) * jitter.get(column));
            }
        }
        return sum;
    }
}
