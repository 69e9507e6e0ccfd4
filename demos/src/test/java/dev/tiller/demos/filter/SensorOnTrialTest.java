package dev.tiller.demos.filter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SensorOnTrialTest {
    @Test
    void whatACopyFusedOutlivesTheRemovedBlockAndNeverReachesTheOriginal() {
        // Variances of 4, 9 and 1 share a miss of 7 m as 2, 4.5 and 0.5 m.
        assertThat(SensorOnTrial.run())
                .containsExactly(
                        "with the sensor: height 2.0 m, offset 4.5 m",
                        "after it has left: height 2.0 m",
                        "the original: height 0.0 m");
    }
}
