package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.lcm.ChannelSurvey;
import dev.tiller.pntos.lcm.LcmNetworkTransport;
import dev.tiller.pntos.lcm.LcmSettings;
import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.pntos.runtime.controller.Sensors;
import java.util.List;

/** Live LCM as a run's source, with the mission's status going out and the operator's commands coming in. */
final class NetworkFeed implements Feed {
    private static final long SURVEY_POLL_MILLIS = 50;
    private static final int POLLS_FOR_SLOWER_SENSORS = 30;

    private final List<Plugin> plugins;
    private final Pace.Kind time;

    NetworkFeed(String url, Assembly assembly) {
        Blackboard board = assembly.board;
        LcmSettings settings = Settings.read(board, "lcm", "lcm", LcmSettings.class);
        plugins = List.of(
                new LcmNetworkTransport(url, settings, new OperatorCommands(board, assembly.log)::obey),
                new StatusPlugin(assembly.clock, assembly.modes, assembly::outcome));
        boolean wantsSensors = assembly.missionWantsSensors();
        if (wantsSensors && Sensors.channels(board).isEmpty()) {
            pickChannels(url, assembly);
        }
        time = wantsSensors || !Sensors.channels(board).isEmpty() ? Pace.Kind.LIVE : Pace.Kind.WALL_CLOCK;
    }

    private static void pickChannels(String url, Assembly assembly) {
        assembly.log.inform("No channel is configured: listening on " + url + " for an IMU and a position.");
        try (ChannelSurvey survey = ChannelSurvey.ofNetwork(url, assembly.log::warn)) {
            int pollsLeft = POLLS_FOR_SLOWER_SENSORS;
            while (!assembly.isStopped()) {
                FoundChannels found = new FoundChannels(url, survey.channels());
                if (found.canNavigate() && pollsLeft-- == 0) {
                    found.pickFor(assembly.board, assembly.log);
                    return;
                }
                Thread.sleep(SURVEY_POLL_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Pace.Kind time() {
        return time;
    }

    @Override
    public List<Plugin> plugins() {
        return plugins;
    }
}
