package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.runtime.controller.Sensors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a log or a network carries, held against what the run needs.
 *
 * @param place the file or address, for messages
 * @param samples each channel with one of its measurements
 */
record FoundChannels(String place, Map<String, Optional<AspnMessage>> samples) {
    private static final List<String> NEEDED = List.of(Sensors.IMU, Sensors.GNSS_POSITION);
    private static final int MOST_LISTED = 40;

    boolean canNavigate() {
        return NEEDED.stream().noneMatch(sensor -> candidatesFor(sensor).isEmpty());
    }

    /** Gives each standard sensor the one channel of its type. Between several it never guesses. */
    void pickFor(Blackboard board, RunLog log) {
        if (candidatesFor(Sensors.IMU).isEmpty()) {
            throw new InputException(place + ": no IMU channel appears. " + listing());
        }
        List<String> doubts =
                NEEDED.stream().flatMap(sensor -> doubtAbout(sensor).stream()).toList();
        if (!doubts.isEmpty()) {
            throw new InputException(place + ": " + String.join(" ", doubts)
                    + " Name every channel to be read, in a configuration or like this:" + example());
        }
        for (String sensor : Sensors.STANDARD) {
            List<String> candidates = candidatesFor(sensor);
            String setting = Sensors.channelPath(sensor);
            boolean switchedOff = board.peek(setting).isPresent();
            if (candidates.size() == 1 && !switchedOff) {
                board.configure(setting, candidates.get(0), new Origin(Origin.Kind.DEFAULT, "picked by type", null));
                log.inform("Reading " + sensor + " from " + candidates.get(0) + ", picked by its message type.");
            }
            doubtAbout(sensor).ifPresent(doubt -> log.warn(doubt + " None of them is read."));
        }
    }

    /** The IMU's channel must be there with IMU messages; where no IMU is configured, some sensor's channel must. */
    void require(Map<String, String> configured) {
        String imu = configured.get(Sensors.IMU);
        if (imu == null && configured.values().stream().noneMatch(samples::containsKey)) {
            throw new InputException(
                    place + ": none of the channels " + configured.values() + " appears. " + listing());
        }
        if (imu != null && !candidatesFor(Sensors.IMU).contains(imu)) {
            String cause = samples.containsKey(imu) ? " carries no IMU message." : " never appears.";
            throw new InputException(place + ": the IMU channel " + imu + cause + " " + listing() + " Correct "
                    + Sensors.channelPath(Sensors.IMU) + ".");
        }
    }

    private List<String> candidatesFor(String sensor) {
        return samples.entrySet().stream()
                .filter(channel ->
                        channel.getValue().flatMap(Sensors::standardSourceOf).equals(Optional.of(sensor)))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Optional<String> doubtAbout(String sensor) {
        List<String> candidates = candidatesFor(sensor);
        return candidates.size() > 1
                ? Optional.of("Several channels could be " + sensor + ": " + String.join(", ", candidates) + ".")
                : Optional.empty();
    }

    private String example() {
        return Sensors.STANDARD.stream()
                .flatMap(sensor -> candidatesFor(sensor).stream()
                        .limit(1)
                        .map(channel -> " --set " + Sensors.channelPath(sensor) + "=" + channel))
                .collect(Collectors.joining());
    }

    private String listing() {
        String more = samples.size() > MOST_LISTED ? " and " + (samples.size() - MOST_LISTED) + " more." : ".";
        return samples.entrySet().stream()
                .limit(MOST_LISTED)
                .map(channel -> channel.getKey() + " ("
                        + channel.getValue()
                                .map(sample -> sample.getClass().getSimpleName())
                                .orElse("unknown type") + ")")
                .collect(Collectors.joining(", ", "Channels found: ", more));
    }
}
