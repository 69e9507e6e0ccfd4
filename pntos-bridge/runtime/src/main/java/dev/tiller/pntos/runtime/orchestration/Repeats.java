package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import org.jspecify.annotations.Nullable;

/** Measures how long a sensor has been sending one and the same value. */
final class Repeats {
    private @Nullable AspnMessage first;

    double seconds(AspnMessage measurement, boolean excused) {
        if (excused || first == null || !sameValue(first, measurement)) {
            first = measurement;
        }
        return (measurement.timeNanos() - first.timeNanos()) / 1e9;
    }

    /** Heights and pressures are coarse, and repeat on any level road. */
    private static boolean sameValue(AspnMessage earlier, AspnMessage later) {
        if (earlier instanceof Imu a && later instanceof Imu b) {
            return same(a.accel(), b.accel()) && same(a.gyro(), b.gyro());
        } else if (earlier instanceof Position a && later instanceof Position b) {
            return a.latitudeRad() == b.latitudeRad()
                    && a.longitudeRad() == b.longitudeRad()
                    && a.heightM() == b.heightM();
        }
        return earlier instanceof Velocity a && later instanceof Velocity b && same(a.mps(), b.mps());
    }

    private static boolean same(Vector3 a, Vector3 b) {
        return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
    }
}
