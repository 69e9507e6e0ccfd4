package dev.tiller.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.testkit.Child;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TenLinesTest {
    @Test
    void itRunsOnTheBlackboardModuleAlone() throws Exception {
        List<String> places = new ArrayList<>();
        for (Class<?> part : List.of(TenLines.class, Blackboard.class)) {
            places.add(Path.of(part.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String out = Child.command(java, "-cp", String.join(File.pathSeparator, places), TenLines.class.getName())
                .run()
                .outOrFail();
        assertThat(out)
                .startsWith("12.5")
                .contains("INITIALISED   | odometer | -> 12.5", "READ          | logger   | <- 12.5");
    }
}
