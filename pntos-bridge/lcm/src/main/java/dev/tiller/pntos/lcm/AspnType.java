package dev.tiller.pntos.lcm;

import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Velocity;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The ASPN-23 types that we know, each with the hash of its layout that LCM puts before every message. */
enum AspnType {
    IMU(0x65DFFDE4327866E5L, "measurement_IMU", Imu.class),
    POSITION(0xFAD58D35AF47D004L, "measurement_position", Position.class),
    VELOCITY(0x8838F6096E475143L, "measurement_velocity", Velocity.class),
    PVA(0xFBEF5797C713556CL, "measurement_position_velocity_attitude", Pva.class),
    BAROMETER(0xA8A9CC24755A9A98L, "measurement_barometer", Barometer.class),
    ALTITUDE(0xC045E63DDDA175E7L, "measurement_altitude", Altitude.class);

    /** ASPN's code for latitude, longitude and height. */
    static final int GEODETIC = 1;

    private static final AspnType[] ALL = values();

    final long fingerprint;
    final String aspnName;
    final Class<? extends AspnMessage> javaType;

    AspnType(long fingerprint, String aspnName, Class<? extends AspnMessage> javaType) {
        this.fingerprint = fingerprint;
        this.aspnName = aspnName;
        this.javaType = javaType;
    }

    static @Nullable AspnType withFingerprint(long fingerprint) {
        for (AspnType type : ALL) {
            if (type.fingerprint == fingerprint) {
                return type;
            }
        }
        return null;
    }

    static boolean isKnown(ByteBuffer message) {
        return message.remaining() >= Long.BYTES && withFingerprint(message.getLong(message.position())) != null;
    }

    static @Nullable AspnType of(Object payload) {
        for (AspnType type : ALL) {
            if (type.javaType.isInstance(payload)) {
                return type;
            }
        }
        return null;
    }
}
