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
import dev.tiller.pntos.aspn.Velocity;

/** Lays measurements out as {@link AspnReader} reads them. */
final class AspnWriter {
    private AspnWriter() {}

    static byte[] write(AspnMessage message) {
        AspnType type = AspnType.of(message);
        if (type == null) {
            throw new IllegalArgumentException(message.getClass().getName() + " has no ASPN-23 encoding.");
        }
        Header header = message.header();
        Encoder out = new Encoder(type.fingerprint).int8(0).int8(0);
        out.int64(header.vendorId()).int64(header.deviceId()).int64(header.contextId());
        out.int32(header.sequenceId()).int8(0).int64(message.timeNanos());
        fields(message, out);
        if (type != AspnType.IMU) {
            // No error model, and so no parameters of one.
            out.int8(0).int32(0);
        }
        return out.int16(0).bytes();
    }

    private static void fields(AspnMessage message, Encoder out) {
        if (message instanceof Imu imu) {
            out.int8(imu.kind().ordinal())
                    .reals(imu.accel().toArray())
                    .reals(imu.gyro().toArray());
        } else if (message instanceof Position fix) {
            out.int8(AspnType.GEODETIC).reals(fix.latitudeRad(), fix.longitudeRad(), fix.heightM());
            covariance(fix.covariance(), out);
        } else if (message instanceof Velocity velocity) {
            out.int8(velocity.frame().ordinal()).reals(velocity.mps().toArray());
            covariance(velocity.covariance(), out);
        } else if (message instanceof Pva pva) {
            Quaternion attitude = pva.attitude();
            out.int8(AspnType.GEODETIC).reals(pva.latitudeRad(), pva.longitudeRad(), pva.heightM());
            out.reals(pva.velocityNedMps().toArray()).reals(attitude.w(), attitude.x(), attitude.y(), attitude.z());
            covariance(pva.covariance(), out);
        } else if (message instanceof Barometer barometer) {
            out.reals(barometer.pressurePa(), barometer.variancePa2());
        } else if (message instanceof Altitude altitude) {
            out.int8(altitude.reference().ordinal()).reals(altitude.altitudeM(), altitude.varianceM2());
        }
    }

    private static void covariance(Covariance covariance, Encoder out) {
        out.int16(covariance.size()).reals(covariance.toMatrix().data);
    }
}
