package dev.tiller.demos.bodyvelocity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.Run;
import dev.tiller.app.RunListener;
import dev.tiller.app.Source;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.bt.Tree;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.LogWriter;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.pntos.simulator.Scorer;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BodyVelocityTest {
    private static final Path MISSION = Needs.project("demos/missions/body-velocity.xml");
    private static final Path CONFIG = Needs.project("demos/configs/body-velocity.toml");

    @TempDir
    private Path folder;

    @Test
    void theMissionSwitchesTheUsersProcessorOnInATunnelAndItHoldsTheVelocity() throws IOException {
        Scenario tunnel = Scenario.named("tunnel");
        Path log = withBodyVelocity(tunnel);
        Scorer with = drive(tunnel, log, MISSION);
        Scorer without = drive(tunnel, log, Needs.project("demos/missions/ground-vehicle.xml"));

        assertThat(with.score(0, 150)).isEqualTo(without.score(0, 150));
        assertThat(with.score(160, 210).velocityRmsMps())
                .isLessThan(0.7 * without.score(160, 210).velocityRmsMps());
    }

    @Test
    void thePublishedLogsChannelIsFusedDuringTheOutage() {
        List<Boolean> fused = new ArrayList<>();
        Run.of(MISSION)
                .source(Source.log(Needs.drive("original")))
                .config(Needs.project("demos/configs/dayton.toml"))
                .config(CONFIG)
                .listener(new RunListener() {
                    private Blackboard board;

                    @Override
                    public void started(Tree tree) {
                        board = tree.blackboard();
                    }

                    @Override
                    public void solution(Pva solution) {
                        fused.add(board.peek("/nav/sources/body_velocity/fused").equals(Optional.of(true)));
                    }
                })
                .execute();
        assertThat(Collections.frequency(fused, true)).isBetween(280, 310);
    }

    private static Scorer drive(Scenario scenario, Path log, Path mission) {
        Scorer scorer = new Scorer(scenario.route());
        Run run = Run.of(mission).source(Source.log(log)).config(CONFIG).listener(new RunListener() {
            @Override
            public void solution(Pva solution) {
                scorer.add(solution);
            }
        });
        scenario.settings().forEach((path, value) -> run.set(path + "=" + value));
        run.execute();
        return scorer;
    }

    private Path withBodyVelocity(Scenario scenario) throws IOException {
        List<Message> messages = new ArrayList<>();
        scenario.play(message -> {
            messages.add(message);
            if (message.payload() instanceof Barometer now) {
                Pva truth = scenario.route().truthAt(now.timeNanos());
                Vector3 mps = truth.attitude().inverse().rotate(truth.velocityNedMps());
                Covariance claim = Covariance.ofSigmas(0.02, 0.02, 0.02);
                messages.add(new Message(
                        new Velocity(now.header(), now.timeNanos(), Velocity.Frame.SENSOR, mps, claim),
                        "/sensor/simulated/velocity"));
            }
        });
        Path file = folder.resolve("tunnel.lcm");
        try (LogWriter log = new LogWriter(Files.newOutputStream(file))) {
            for (Message message : messages) {
                log.write(0, message.source(), AspnCodec.encode((AspnMessage) message.payload()));
            }
        }
        return file;
    }
}
