package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import org.jspecify.annotations.Nullable;

/** Measures how long a sensor has been sending one and the same value. */
final class Repeats {
    private @Nullable AspnMessage last;
    private long nanos;

    /** Excused time does not count, but neither does it clear what went before: only a new value does. */
    double seconds(AspnMessage measurement, boolean excused) {
        if (last == null || !sameValue(last, measurement)) {
            nanos = 0;
        } else if (!excused) {
            nanos += measurement.timeNanos() - last.timeNanos();
        }
        last = measurement;
        return nanos / 1e9;
    }

    private static boolean sameValue(AspnMessage earlier, AspnMessage later) {
        if (earlier instanceof Imu a && later instanceof Imu b) {
            return same(a.accel(), b.accel()) && same(a.gyro(), b.gyro());
        } else if (earlier instanceof Position a && later instanceof Position b) {
            return a.latitudeRad() == b.latitudeRad()
                    && a.longitudeRad() == b.longitudeRad()
                    && a.heightM() == b.heightM();
        }
        if (earlier instanceof Altitude a && later instanceof Altitude b) {
            return a.altitudeM() == b.altitudeM();
        } else if (earlier instanceof Barometer a && later instanceof Barometer b) {
            return a.pressurePa() == b.pressurePa();
        }
        return earlier instanceof Velocity a && later instanceof Velocity b && same(a.mps(), b.mps());
    }

    private static boolean same(Vector3 a, Vector3 b) {
        return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
    }
}
