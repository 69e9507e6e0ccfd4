package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Vector3;
import org.jspecify.annotations.Nullable;

/** Keeps one message in so many. Integrated IMU messages are added up, since each holds motion that no other does. */
final class Downsampler implements AspnPreprocessor {
    private final int factor;
    private int waiting;
    private Vector3 pushMps = Vector3.ZERO;
    private Vector3 turnRad = Vector3.ZERO;

    Downsampler(int factor) {
        this.factor = factor;
    }

    @Override
    public @Nullable AspnMessage change(AspnMessage measurement) {
        boolean first = waiting == 0;
        waiting = (waiting + 1) % factor;
        if (!(measurement instanceof Imu imu) || imu.kind() != Imu.Kind.INTEGRATED) {
            return first ? measurement : null;
        }
        pushMps = first ? imu.accel() : pushMps.plus(imu.accel());
        turnRad = first ? imu.gyro() : turnRad.plus(imu.gyro());
        return waiting == 0 ? new Imu(imu.header(), imu.timeNanos(), imu.kind(), pushMps, turnRad) : null;
    }
}
