package dev.tiller.pntos.navigation.earth;

import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import org.ejml.data.DMatrixRMaj;

/** Rotations and cross products as the 3 by 3 matrices that Jacobians are made of. */
public final class Rotations {
    private Rotations() {}

    /** Returns the matrix that turns vectors as the quaternion does. */
    public static DMatrixRMaj matrix(Quaternion rotation) {
        Vector3 x = rotation.rotate(new Vector3(1, 0, 0));
        Vector3 y = rotation.rotate(new Vector3(0, 1, 0));
        Vector3 z = x.cross(y);
        return DMatrixRMaj.wrap(3, 3, new double[] {x.x(), y.x(), z.x(), x.y(), y.y(), z.y(), x.z(), y.z(), z.z()});
    }

    /** Returns the quaternion of a rotation matrix, by Shepperd's method: the largest component is found first. */
    public static Quaternion quaternion(DMatrixRMaj matrix) {
        double[] m = matrix.data;
        double trace = m[0] + m[4] + m[8];
        double largest = Math.max(Math.max(trace, m[0]), Math.max(m[4], m[8]));
        double pivot = 1 + 2 * largest - trace;
        if (largest == trace) {
            return new Quaternion(pivot, m[7] - m[5], m[2] - m[6], m[3] - m[1]).normalised();
        } else if (largest == m[0]) {
            return new Quaternion(m[7] - m[5], pivot, m[1] + m[3], m[2] + m[6]).normalised();
        } else if (largest == m[4]) {
            return new Quaternion(m[2] - m[6], m[1] + m[3], pivot, m[5] + m[7]).normalised();
        }
        return new Quaternion(m[3] - m[1], m[2] + m[6], m[5] + m[7], pivot).normalised();
    }

    /** Returns the matrix that gives {@code v × u} when it multiplies {@code u}. */
    public static DMatrixRMaj skew(Vector3 v) {
        return DMatrixRMaj.wrap(3, 3, new double[] {0, -v.z(), v.y(), v.z(), 0, -v.x(), -v.y(), v.x(), 0});
    }

    /** Returns the same direction as an angle from -π to π. */
    public static double wrap(double angleRad) {
        return Math.abs(angleRad) <= Math.PI ? angleRad : angleRad - 2 * Math.PI * Math.rint(angleRad / (2 * Math.PI));
    }
}
