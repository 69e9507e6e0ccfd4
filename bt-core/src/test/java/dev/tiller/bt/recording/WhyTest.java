package dev.tiller.bt.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhyTest {
    @TempDir
    Path folder;

    @Test
    void itGivesTheBranchTheConditionItsLimitAndWhoWroteTheValue() {
        assertThat(new Rig(folder, Rig.GUARDED).recordSpoofing().why(Duration.ofMillis(2500)))
                .containsSubsequence(
                        "At 2.5 s (tick 26)",
                        "Running since 2 s: \"coast\"",
                        "in choose > without",
                        "because \"fix agrees\" (m.xml:3) failed from 2 s on",
                        "(500) < 15",
                        "/gnss/innovation_m = 500.0, written by \"filter\" at 2 s")
                .doesNotContain("\"fuse\"");
    }

    @Test
    void aTimeInsideAFoldFindsItsOwnTick() {
        assertThat(new Rig(folder, Rig.GUARDED).recordSpoofing().why(Duration.ofMillis(1250)))
                .containsSubsequence("tick 13", "\"fuse\"", "\"fix agrees\"", "succeeded from 0 s on", "1.5");
    }

    @Test
    void aKeyGivesItsWriterAndWhatTheWriterHadRead() {
        assertThat(new Rig(folder, Rig.GUARDED).recordSpoofing().why(Duration.ofMillis(2500), "/off_m"))
                .containsSubsequence(
                        "/off_m = 500.0, written by \"say coasting\" at 2 s",
                        "had read",
                        "/gnss/innovation_m = 500.0, written by \"filter\"");
    }

    @Test
    void aKeyIsNotGivenAValueBeforeItHadOneAndAMisspeltKeyGetsTheNearest() {
        Recording recording = new Rig(folder, Rig.GUARDED).recordSpoofing();
        assertThat(recording.why(Duration.ofSeconds(1), "/off_m")).contains("never written");
        assertThatThrownBy(() -> recording.why(Duration.ZERO, "/mdoe")).hasMessageContaining("'/mode'");
    }
}
