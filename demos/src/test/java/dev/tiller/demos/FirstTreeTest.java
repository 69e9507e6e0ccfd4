package dev.tiller.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import org.junit.jupiter.api.Test;

class FirstTreeTest {
    @Test
    void itWorksUntilTheBatteryIsLowAndThenDocks() {
        assertThat(Child.java(FirstTree.class).run().outOrFail().lines())
                .containsExactly(
                        "work is running", "work is running", "work is running", "docking at 10%", "dock succeeded");
    }
}
