package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.aspn.Vector3;

/** Adds terms up in place. A new vector for each term was a third of all that a drive allocated. */
final class VectorSum {
    private double x;
    private double y;
    private double z;

    VectorSum add(Vector3 term, double factor) {
        x += term.x() * factor;
        y += term.y() * factor;
        z += term.z() * factor;
        return this;
    }

    VectorSum addCross(Vector3 left, Vector3 right, double factor) {
        x += (left.y() * right.z() - left.z() * right.y()) * factor;
        y += (left.z() * right.x() - left.x() * right.z()) * factor;
        z += (left.x() * right.y() - left.y() * right.x()) * factor;
        return this;
    }

    /** Gives the sum, and starts the next from zero. */
    Vector3 take() {
        Vector3 total = new Vector3(x, y, z);
        x = 0;
        y = 0;
        z = 0;
        return total;
    }
}
