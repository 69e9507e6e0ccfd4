package dev.tiller.pntos.navigation.alignment;

import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import org.jspecify.annotations.Nullable;

/** The newest fix and rate of climb: all that alignment needs of the vertical, and of where a rest is. */
final class LatestFix {
    private @Nullable Position position;
    private double downMps;

    void position(Position fix) {
        position = fix;
    }

    void velocity(Velocity fix) {
        downMps = fix.mps().z();
    }

    @Nullable
    Geodetic place() {
        return position == null ? null : Geodetic.of(position);
    }

    double sigmaM() {
        return position == null ? 0 : horizontalSigma(position.covariance());
    }

    double heightM(long nanos) {
        return position == null ? 0 : position.heightM() - downMps * (nanos - position.timeNanos()) / 1e9;
    }

    double downMps() {
        return downMps;
    }

    /** The claim for each of north and east; zero where there is none. */
    static double horizontalSigma(Covariance claimed) {
        return claimed.size() < 2 ? 0 : Math.sqrt(Math.max(0, claimed.get(0, 0) + claimed.get(1, 1)) / 2);
    }
}
