package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of the Python package against this build's command line. */
class CobraTest {
    @TempDir
    private Path folder;

    @Test
    void cobraAndAMissionShareKeysAndSurviveEachOther() throws IOException {
        assertThat(pytest("tests/test_link.py", "tests/test_failures.py").run().outOrFail())
                .contains(" passed");
    }

    @Test
    void theDemoSitsOutASpooferOnAShortenedDrive() throws IOException {
        Child child = pytest("tests/test_drive.py")
                .env("TILLER_COBRA_LOG", Needs.drive("clean").toString());
        assertThat(child.run().outOrFail()).contains("1 passed");
    }

    private Child pytest(String... files) throws IOException {
        Path python = Needs.python("pntos", "navtk", "pytest");
        String words = Child.javaWords(Tiller.class).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path launcher = Files.writeString(folder.resolve("tiller"), "#!/bin/sh\nexec " + words + " \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        Path project = Needs.project("pntos-bridge/cobra");
        return Child.command(
                        python,
                        "-m",
                        "pytest",
                        "-q",
                        "-p",
                        "no:cacheprovider",
                        "--basetemp",
                        folder.resolve("runs"),
                        List.of(files))
                .in(project)
                .env("PYTHONPATH", project.resolve("src").toString())
                .env("TILLER", launcher.toString());
    }
}
