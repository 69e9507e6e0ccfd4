package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something that goes wrong with a sensor, from one time up to but not including another. */
public final class Fault {
    /** Returns the message as the fault leaves it, or null if it is lost. */
    private interface Effect {
        @Nullable
        AspnMessage on(AspnMessage message, double sinceS);
    }

    private final double fromS;
    private final double toS;
    private final Function<Random, Effect> effects;

    private Fault(double fromS, double toS, Function<Random, Effect> effects) {
        if (!(fromS < toS)) {
            throw new IllegalArgumentException(
                    "A fault must start before it ends, not last from " + fromS + " to " + toS + " s.");
        }
        this.fromS = fromS;
        this.toS = toS;
        this.effects = effects;
    }

    /** GNSS falls silent. */
    public static Fault outage(double fromS, double toS) {
        return new Fault(fromS, toS, random -> (message, sinceS) -> isGnss(message) ? null : message);
    }

    /** Messages of one type, such as {@code Barometer.class}, are lost. */
    public static Fault silence(double fromS, double toS, Class<? extends AspnMessage> type) {
        return new Fault(fromS, toS, random -> (message, sinceS) -> type.isInstance(message) ? null : message);
    }

    /** The IMU falls silent. */
    public static Fault imuGap(double fromS, double toS) {
        return silence(fromS, toS, Imu.class);
    }

    /** GNSS positions are off by a constant distance. */
    public static Fault step(double fromS, double toS, double northM, double eastM) {
        Vector3 offset = new Vector3(northM, eastM, 0);
        return new Fault(fromS, toS, random -> (message, sinceS) -> shifted(message, offset));
    }

    /** GNSS is carried off at a constant speed, and its velocity agrees with that. */
    public static Fault drag(double fromS, double toS, double northMps, double eastMps) {
        Vector3 drift = new Vector3(northMps, eastMps, 0);
        return new Fault(
                fromS,
                toS,
                random -> (message, sinceS) -> message instanceof Velocity v
                        ? new Velocity(
                                v.header(), v.timeNanos(), v.frame(), v.mps().plus(drift), v.covariance())
                        : shifted(message, drift.times(sinceS)));
    }

    /** The receiver repeats its first position and velocity under fresh stamps. */
    public static Fault freeze(double fromS, double toS) {
        return new Fault(fromS, toS, random -> {
            Map<Class<?>, AspnMessage> first = new HashMap<>();
            return (message, sinceS) -> isGnss(message)
                    ? first.computeIfAbsent(message.getClass(), type -> message).withTime(message.timeNanos())
                    : message;
        });
    }

    /** A share of GNSS positions, from 0 to 1, is off in any direction by a tenth of {@code upToM} or more. */
    public static Fault wildFixes(double fromS, double toS, double share, double upToM) {
        return new Fault(fromS, toS, random -> (message, sinceS) -> {
            if (!(message instanceof Position) || random.nextDouble() >= share) {
                return message;
            }
            double bearingRad = 2 * Math.PI * random.nextDouble();
            double metres = upToM * (0.1 + 0.9 * random.nextDouble());
            return shifted(message, new Vector3(Math.cos(bearingRad), Math.sin(bearingRad), 0).times(metres));
        });
    }

    /** The barometer reads more by a constant pressure, as when a window is shut or a fan starts. */
    public static Fault pressureStep(double fromS, double toS, double pascals) {
        return new Fault(
                fromS,
                toS,
                random -> (message, sinceS) -> message instanceof Barometer b
                        ? new Barometer(b.header(), b.timeNanos(), b.pressurePa() + pascals, b.variancePa2())
                        : message);
    }

    /** GNSS positions claim another standard deviation, while their real error stays as it was. */
    public static Fault claimedAccuracy(double fromS, double toS, double sigmaM) {
        Covariance claim = Covariance.ofSigmas(sigmaM, sigmaM, sigmaM);
        return new Fault(
                fromS,
                toS,
                random -> (message, sinceS) -> message instanceof Position p
                        ? new Position(p.header(), p.timeNanos(), p.latitudeRad(), p.longitudeRad(), p.heightM(), claim)
                        : message);
    }

    /** Puts this fault in front of a receiver of messages, for one run. */
    Consumer<AspnMessage> before(Consumer<AspnMessage> next, Random random) {
        Effect effect = effects.apply(random);
        return message -> {
            double timeS = Route.secondsAt(message.timeNanos());
            AspnMessage left = fromS <= timeS && timeS < toS ? effect.on(message, timeS - fromS) : message;
            if (left != null) {
                next.accept(left);
            }
        };
    }

    private static boolean isGnss(AspnMessage message) {
        return message instanceof Position || message instanceof Velocity;
    }

    private static AspnMessage shifted(AspnMessage message, Vector3 nedM) {
        if (!(message instanceof Position fix)) {
            return message;
        }
        Geodetic place = Geodetic.of(fix).plus(nedM);
        return new Position(
                fix.header(),
                fix.timeNanos(),
                place.latitudeRad(),
                place.longitudeRad(),
                place.heightM(),
                fix.covariance());
    }
}
