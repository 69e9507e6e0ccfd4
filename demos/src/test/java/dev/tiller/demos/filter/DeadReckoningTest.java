package dev.tiller.demos.filter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeadReckoningTest {
    @Test
    void aCorrectionShowsInTheBestTrackAndNotInTheDeadReckonedOne() {
        // At 10 m/s the inertial is 20 m north after 2 s, where the fix says 25 m.
        assertThat(DeadReckoning.run())
                .containsExactly("best known: 0.0, 10.0, 25.0, 35.0", "without the jump: 0.0, 10.0, 20.0, 30.0");
    }
}
