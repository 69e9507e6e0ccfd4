package dev.tiller.bt.testing;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.sleep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.bt.Journal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class MissionTesterTest {
    private final Journal journal = new Journal();
    private final MissionTester mission = MissionTester.of(sequence(
            "mission", journal.leaf("dock", "X"), sleep(Duration.ofSeconds(5)).named("rest")));

    @Test
    void aStandInAnswersInsteadOfTheLeafWhoseHooksAreNotCalled() {
        mission.standIn("dock", RUNNING, SUCCESS)
                .tick()
                .assertRunning("dock")
                .tick()
                .assertTicked("dock", "rest");
        assertThat(journal.take()).isEmpty();
    }

    @Test
    void aFailedAssertionShowsTheTree() {
        mission.standIn("dock", SUCCESS).tick().tickAfter(Duration.ofSeconds(2));
        assertThatThrownBy(() -> mission.assertStatus(SUCCESS))
                .hasMessage(String.join(
                        "\n",
                        "Expected the mission to answer SUCCESS, not RUNNING. After tick 2:",
                        "  mission: RUNNING",
                        "    dock",
                        "    rest: RUNNING (waited 2 s of 5 s)"));
    }

    @Test
    void everyAssertionCanFail() {
        mission.standIn("dock", RUNNING).set("/n", 3).tick();
        List<Runnable> wrong = List.of(
                () -> mission.assertRunning("rest"),
                () -> mission.assertNotRunning("dock"),
                () -> mission.assertHalted("dock"),
                mission::assertTicked,
                () -> mission.assertValue("/n", 3.5),
                () -> mission.assertValue("/m", 3));
        wrong.forEach(assertion -> assertThatThrownBy(assertion::run).isInstanceOf(AssertionError.class));
    }

    @Test
    void aMisspeltNameFailsInsteadOfPassing() {
        assertThatThrownBy(() -> mission.assertNotRunning("dok")).hasMessageContaining("Did you mean 'dock'?");
    }
}
