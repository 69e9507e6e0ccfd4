package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    @Test
    void whatItWritesPassesTheChecksAlsoWithEverySettingSwitchedOn() throws IOException {
        Path rover = folder.resolve("my rover");
        Cli.run("init", rover).outOrFail();
        Path config = rover.resolve("vehicle.toml");
        assertThat(rover.resolve("subtrees/gnss-trust.xml")).exists();
        assertThat(Cli.run("check", rover.resolve("mission.xml"), "--config", config)
                        .status())
                .isZero();
        Files.writeString(config, Files.readString(config).replaceAll("(?m)^# (\\w+ = )", "$1"));
        assertThat(Cli.run("check", rover.resolve("mission.xml"), "--config", config)
                        .status())
                .isZero();
    }

    @Test
    void nothingIsWrittenWhereOneFileExists() throws IOException {
        Files.writeString(folder.resolve("vehicle.toml"), "mine");
        assertThat(Cli.run("init", folder).status()).isEqualTo(2);
        assertThat(folder.resolve("vehicle.toml")).hasContent("mine");
        assertThat(folder.resolve("mission.xml")).doesNotExist();
    }
}
