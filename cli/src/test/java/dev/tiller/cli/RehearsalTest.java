package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void everyRehearsedCommandSucceeds(@TempDir Path folder) throws IOException {
        String mission = Needs.project("demos/missions/ground-vehicle.xml").toString();
        for (String[] command : Rehearsal.commands(mission, folder)) {
            assertThat(Cli.run((Object[]) command).outOrFail())
                    .as(String.join(" ", command))
                    .isNotBlank();
        }
    }
}
