package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.Values;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Velocity;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The groups {@code sensors/NAME}, which say what a run reads. */
public final class Sensors {
    /** The inertial measurement unit. */
    public static final String IMU = "imu";
    /** The position from a GNSS receiver. */
    public static final String GNSS_POSITION = "gnss_position";
    /** The velocity from a GNSS receiver. */
    public static final String GNSS_VELOCITY = "gnss_velocity";
    /** The barometer. */
    public static final String BARO = "baro";

    /** The four above. */
    public static final List<String> STANDARD = List.of(IMU, GNSS_POSITION, GNSS_VELOCITY, BARO);

    private static final String PREFIX = "sensors/";

    private Sensors() {}

    /** The channel of each sensor that has one, by the sensor's name. An empty channel switches a sensor off. */
    public static SortedMap<String, String> channels(Blackboard board) {
        SortedMap<String, String> channels = new TreeMap<>();
        for (String name : names(board)) {
            board.peek(channelPath(name))
                    .map(Values::text)
                    .filter(channel -> !channel.isEmpty())
                    .ifPresent(channel -> channels.put(name, channel));
        }
        return channels;
    }

    /** The path of the setting that names a sensor's channel. */
    public static String channelPath(String name) {
        return new KeyPath(groupOf(name), "channel").toString();
    }

    /** Which standard sensor would send such a measurement, if any. A velocity in the sensor's axes is not GNSS. */
    public static Optional<String> standardSourceOf(AspnMessage sample) {
        if (sample instanceof Imu) {
            return Optional.of(IMU);
        } else if (sample instanceof Position) {
            return Optional.of(GNSS_POSITION);
        } else if (sample instanceof Velocity velocity && velocity.frame() == Velocity.Frame.NED) {
            return Optional.of(GNSS_VELOCITY);
        }
        return sample instanceof Barometer ? Optional.of(BARO) : Optional.empty();
    }

    static List<String> names(Blackboard board) {
        return board.registry(StandardController.IDENTIFIER).groups().stream()
                .filter(group -> group.startsWith(PREFIX) && group.indexOf('/', PREFIX.length()) < 0)
                .map(group -> group.substring(PREFIX.length()))
                .toList();
    }

    static String groupOf(String name) {
        return PREFIX + name;
    }
}
