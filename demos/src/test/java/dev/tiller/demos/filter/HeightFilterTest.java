package dev.tiller.demos.filter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeightFilterTest {
    @Test
    void itStartsFromTheMeanKeepsTheWildAltitudeOutAndLooksAhead() {
        // Four altitudes give 100 m with variance 0.25; the fifth is 2 m off, against a variance of 1.26.
        assertThat(HeightFilter.run())
                .containsExactly(
                        "1.8 sigma: fused",
                        "26.8 sigma: kept out",
                        "0.5 sigma: fused",
                        "in a minute: 100.5 m, sigma 0.9 m");
    }
}
