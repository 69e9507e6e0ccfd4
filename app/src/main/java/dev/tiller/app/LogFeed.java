package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.lcm.ChannelSurvey;
import dev.tiller.pntos.lcm.LcmLogTransport;
import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.pntos.runtime.controller.Sensors;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** A log as a run's source. It is looked into first, so that a wrong file or channel costs no output. */
final class LogFeed implements Feed {
    private final Path file;
    private final LcmLogTransport transport;

    LogFeed(Path file, Blackboard board, RunLog log) {
        this.file = file;
        Map<String, String> configured = Sensors.channels(board);
        String imu = configured.get(Sensors.IMU);
        Predicate<String> enough = imu == null ? configured::containsValue : imu::equals;
        try (ChannelSurvey survey = ChannelSurvey.ofLog(file, enough)) {
            FoundChannels found = new FoundChannels(file.toString(), survey.channels());
            if (configured.isEmpty()) {
                found.pickFor(board, log);
            } else {
                found.require(configured);
            }
        }
        transport = new LcmLogTransport(file);
    }

    @Override
    public Pace.Kind time() {
        return Pace.Kind.RECORDED;
    }

    @Override
    public List<Plugin> plugins() {
        return List.of(transport);
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    @Override
    public OptionalDouble progress() {
        return OptionalDouble.of(transport.progress());
    }
}
