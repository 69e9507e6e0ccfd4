package dev.tiller.pntos.lcm;

import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One measurement of each type, and ways to spoil bytes. */
final class Samples {
    private static final Header HEADER = new Header(1, 2, 3, 4);
    static final Imu IMU = new Imu(HEADER, 5, Imu.Kind.SAMPLED, new Vector3(1, 2, 3), new Vector3(4, 5, 6));
    static final List<AspnMessage> ALL = List.of(
            IMU,
            new Position(HEADER, 5, 0.5, -1.5, 200, Covariance.ofSigmas(1, 2, 3)),
            new Velocity(HEADER, 5, Velocity.Frame.SENSOR, new Vector3(7, Double.NaN, 9), Covariance.of(2, 1, 2, 3, 4)),
            new Pva(
                    HEADER,
                    5,
                    0.5,
                    -1.5,
                    200,
                    new Vector3(1, 2, 3),
                    new Quaternion(4, 5, 6, 7),
                    Covariance.ofSigmas(3)),
            new Barometer(HEADER, 5, 101_325, 4),
            new Altitude(HEADER, 5, Altitude.Reference.HAE, 200, 9));

    private Samples() {}

    /** A copy with a few bytes changed, and sometimes cut short. */
    static byte[] spoilt(byte[] bytes, Random random) {
        byte[] copy = Arrays.copyOf(bytes, random.nextInt(3) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int changes = random.nextInt(5); changes > 0; changes--) {
            int reach = random.nextBoolean() ? copy.length : Math.min(copy.length, 32);
            copy[random.nextInt(reach)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
        }
        return copy;
    }
}
