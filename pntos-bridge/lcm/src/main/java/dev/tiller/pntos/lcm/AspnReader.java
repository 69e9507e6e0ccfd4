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

/** The fields of each measurement, in the order of ASPN-23's {@code .lcm} files. */
final class AspnReader {
    private static final Imu.Kind[] IMU_KINDS = Imu.Kind.values();
    private static final int INTEGRITY_BYTES = 10;
    /** ASPN needs nine rows at most. A limit keeps a queue of messages bounded in bytes as well as in number. */
    private static final int LARGEST_COVARIANCE = 16;

    private AspnReader() {}

    static AspnMessage read(AspnType type, Decoder in) throws MalformedMessageException {
        // Each ASPN structure opens with a byte that carries nothing: here the measurement's and its header's.
        in.skip(2);
        Header header = new Header(in.int64(), in.int64(), in.int64(), in.int32());
        long nanos = in.skip(1).int64();
        AspnMessage message = switch (type) {
            case IMU -> new Imu(header, nanos, in.choice(IMU_KINDS, "imu_type"), vector(in), vector(in));
            case POSITION -> new Position(header, nanos, geodetic(in).real(), in.real(), in.real(), covariance(in));
            case VELOCITY ->
                new Velocity(
                        header,
                        nanos,
                        in.choice(Velocity.Frame.values(), "reference_frame"),
                        vector(in),
                        covariance(in));
            case PVA ->
                new Pva(
                        header,
                        nanos,
                        geodetic(in).real(),
                        in.real(),
                        in.real(),
                        vector(in),
                        new Quaternion(in.real(), in.real(), in.real(), in.real()),
                        covariance(in));
            case BAROMETER -> new Barometer(header, nanos, in.real(), in.real());
            case ALTITUDE ->
                new Altitude(header, nanos, in.choice(Altitude.Reference.values(), "reference"), in.real(), in.real());
        };
        if (type != AspnType.IMU) {
            int errorModelParameters = in.skip(1).int32();
            in.skip((long) errorModelParameters * Double.BYTES);
        }
        in.skip((long) in.int16() * INTEGRITY_BYTES);
        return message;
    }

    private static Decoder geodetic(Decoder in) throws MalformedMessageException {
        int frame = in.int8();
        if (frame != AspnType.GEODETIC) {
            throw new MalformedMessageException("reference_frame is " + frame + ", and only geodetic (1) is read");
        }
        return in;
    }

    private static Vector3 vector(Decoder in) throws MalformedMessageException {
        return new Vector3(in.real(), in.real(), in.real());
    }

    private static Covariance covariance(Decoder in) throws MalformedMessageException {
        int size = in.int16();
        if (size < 0 || size > LARGEST_COVARIANCE) {
            throw new MalformedMessageException("its covariance claims " + size + " rows");
        }
        return Covariance.of(size, in.reals(size * size));
    }
}
