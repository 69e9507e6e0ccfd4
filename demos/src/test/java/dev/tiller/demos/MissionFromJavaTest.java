package dev.tiller.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import org.junit.jupiter.api.Test;

class MissionFromJavaTest {
    @Test
    void aLeafOnTheClassPathIsFoundWithNoFurtherCode() {
        Child.Result result = Child.java(MissionFromJava.class, Needs.project("demos/missions/winch.xml"))
                .run();
        assertThat(result.outOrFail())
                .startsWith("LowerTheProbe is RUNNING")
                .contains("<PayOut name=\"lower the probe\"");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void thePatrolOfTheManualIsSound() {
        Child.Result result = Child.java(MissionFromJava.class, Needs.project("demos/missions/patrol.xml"))
                .run();
        assertThat(result.outOrFail()).startsWith("Patrol is RUNNING");
        assertThat(result.err()).isEmpty();
    }
}
