package dev.tiller.demos.rover;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.bt.testing.MissionTester;
import dev.tiller.testkit.Child;
import java.io.BufferedReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PatrolTest {
    @Test
    void aLowBatteryInterruptsTheRoute() {
        MissionTester.of(Patrol.mission(CompletableFuture::new))
                .standIn("PlanRoute", SUCCESS)
                .set("/route_m", 100)
                .tick()
                .assertRunning("follow the route")
                .set(Patrol.BATTERY, 15.0)
                .tickAfter(Duration.ofSeconds(1))
                .assertHalted("follow the route")
                .assertValue("/wheels_mps", 0.5)
                .tickAfter(Duration.ofSeconds(4))
                .assertStatus(SUCCESS)
                .assertValue("/wheels_mps", 0);
    }

    @Test
    void aSilentPlannerIsAskedThreeTimesAndEachRequestIsCancelled() {
        List<CompletableFuture<Double>> requests = new ArrayList<>();
        MissionTester.of(Patrol.mission(() -> {
                    requests.add(new CompletableFuture<>());
                    return requests.get(requests.size() - 1);
                }))
                .tickFor(Duration.ofMinutes(1), Duration.ofSeconds(1))
                .assertStatus(FAILURE);
        assertThat(requests).hasSize(3).allMatch(CompletableFuture::isCancelled);
    }

    @Test
    void aSignalStopsTheWheelsBeforeTheProcessEnds() throws Exception {
        Process rover = Child.java(Patrol.class, 1000).builder().start();
        try (BufferedReader out = rover.inputReader()) {
            assertThat(out.readLine()).isEqualTo("wheels: 0.5");
            // Unlike Process.destroy, this leaves the child's output open.
            rover.toHandle().destroy();
            assertThat(out.readLine()).isEqualTo("wheels: 0.0");
            assertThat(rover.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            rover.destroyForcibly();
        }
    }
}
