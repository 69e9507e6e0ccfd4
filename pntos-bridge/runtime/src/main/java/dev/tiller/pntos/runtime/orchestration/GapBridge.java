package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import java.util.List;
import java.util.stream.LongStream;

/** Fills a gap in the IMU with the likeliest motion: the force as it was, a turn that changes evenly, and no roll or pitch. */
record GapBridge(Pva last, InertialForcesRates before, StandardInertialErrors errors) {
    /** The first and the last lost message, as the IMU would have sent them; the inertial holds them in between. */
    List<Imu> to(Imu next, double lostS) {
        long periodNanos = next.timeNanos() - last.timeNanos() - Math.round(lostS * 1e9);
        if (periodNanos <= 0) {
            return List.of();
        }
        double scale = next.kind() == Imu.Kind.SAMPLED ? 1 : periodNanos / 1e9;
        Vector3 force = last.attitude().inverse().rotate(before.forceNedMps2()).plus(errors.accelBiasesMps2());
        Vector3 bias = errors.gyroBiasesRadps();
        double turnRadps = (before.rateBodyRadps().z() + bias.z() + next.gyro().z() / scale) / 2;
        Vector3 rate = new Vector3(bias.x(), bias.y(), turnRadps);
        return LongStream.of(last.timeNanos() + periodNanos, next.timeNanos() - periodNanos)
                .mapToObj(nanos -> new Imu(Header.NONE, nanos, next.kind(), force.times(scale), rate.times(scale)))
                .toList();
    }
}
