package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.aspn.Vector3;

/** Adds vectors up in place, where a new one for each term would cost more than the sums. */
final class VectorSum {
    private double x;
    private double y;
    private double z;

    void add(Vector3 term, double factor) {
        x += term.x() * factor;
        y += term.y() * factor;
        z += term.z() * factor;
    }

    Vector3 total() {
        return new Vector3(x, y, z);
    }
}
