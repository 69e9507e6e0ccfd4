package dev.tiller.app;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.LogWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Missions and logs that are small enough to run many times. */
final class SmallRuns {
    static final long START_NANOS = 1_700_000_000_000_000_000L;

    private SmallRuns() {}

    static Path mission(Path folder, String tree) throws IOException {
        return Files.writeString(
                folder.resolve("mission.xml"),
                "<root BTCPP_format=\"4\"><BehaviorTree ID=\"Main\">" + tree + "</BehaviorTree></root>");
    }

    static Imu imu() {
        return new Imu(Header.NONE, 0, Imu.Kind.SAMPLED, new Vector3(0, 0, -9.8), Vector3.ZERO);
    }

    static Position position() {
        return new Position(Header.NONE, 0, 0.7, -1.5, 200, Covariance.ofSigmas(1, 1, 2));
    }

    /** Three seconds in which each channel repeats its measurement ten times a second. */
    static Path log(Path file, Map<String, AspnMessage> channels) throws IOException {
        try (LogWriter log = new LogWriter(Files.newOutputStream(file))) {
            for (int tenth = 0; tenth <= 30; tenth++) {
                long nanos = START_NANOS + tenth * 100_000_000L;
                for (Map.Entry<String, AspnMessage> channel : new TreeMap<>(channels).entrySet()) {
                    log.write(
                            nanos / 1000,
                            channel.getKey(),
                            AspnCodec.encode(channel.getValue().withTime(nanos)));
                }
            }
        }
        return file;
    }

    /** Each file of a folder, by name, with its bytes in a form that compares. */
    static Map<String, String> contentsOf(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                byte[] bytes = Files.isDirectory(file) ? new byte[0] : Files.readAllBytes(file);
                contents.put(file.getFileName().toString(), bytes.length + " bytes, hash " + Arrays.hashCode(bytes));
            }
        }
        return contents;
    }
}
