package dev.tiller.pntos.runtime.pipeline;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.config.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The producers and stages that come with Tiller: enough to try a mission at the desk and to keep a catalogue. */
final class StandardPipelineNodes {
    private static final int PATTERN_SIDE = 64;

    private record Folder(
            @Setting(description = "The folder that the pictures go into.")
            String folder) {}

    private record File(
            @Setting(description = "The file that a line of JSON is added to for each capture.")
            String file) {}

    private record None() {}

    private StandardPipelineNodes() {}

    static List<PipelineNodeType> types() {
        return List.of(
                PipelineNodeType.producer("test_pattern", Folder.class, settings -> {
                    Path folder = Files.createDirectories(Path.of(settings.folder()));
                    return request -> request.withData(
                            List.of(writePattern(folder, request.index()).toString()));
                }),
                PipelineNodeType.stage("checksum", None.class, settings -> StandardPipelineNodes::checksum),
                PipelineNodeType.stage("catalogue", File.class, settings -> {
                    Path file = Path.of(settings.file()).toAbsolutePath();
                    Files.createDirectories(Objects.requireNonNull(file.getParent()));
                    Files.writeString(file, "", CREATE, APPEND);
                    return capture -> {
                        Files.writeString(file, catalogueLine(capture), CREATE, APPEND);
                        return capture;
                    };
                }));
    }

    /** Grey stripes that move with the index, as a PGM picture. An earlier run's pictures are never overwritten. */
    private static Path writePattern(Path folder, long index) throws IOException {
        byte[] header = ("P5 " + PATTERN_SIDE + " " + PATTERN_SIDE + " 255\n").getBytes(US_ASCII);
        byte[] picture = Arrays.copyOf(header, header.length + PATTERN_SIDE * PATTERN_SIDE);
        for (int pixel = 0; pixel < PATTERN_SIDE * PATTERN_SIDE; pixel++) {
            picture[header.length + pixel] = (byte) ((pixel % PATTERN_SIDE + pixel / PATTERN_SIDE + index) * 8);
        }
        String name = String.format(Locale.ROOT, "%06d", index);
        Path file = folder.resolve(name + ".pgm");
        for (int copy = 2; Files.exists(file); copy++) {
            file = folder.resolve(name + "-" + copy + ".pgm");
        }
        return Files.write(file, picture, CREATE_NEW);
    }

    private static Capture checksum(Capture capture) throws IOException, NoSuchAlgorithmException {
        List<String> sums = new ArrayList<>();
        for (String file : capture.data()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (InputStream in = new DigestInputStream(Files.newInputStream(Path.of(file)), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            sums.add(HexFormat.of().formatHex(digest.digest()));
        }
        return capture.with("sha256", List.copyOf(sums));
    }

    private static String catalogueLine(Capture capture) {
        Codecs json = Codecs.standard();
        String metadata = capture.metadata().entrySet().stream()
                .map(entry -> json.toJson(entry.getKey()) + ":" + json.toJson(entry.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        return "{\"version\":1,\"index\":" + capture.index() + ",\"collected_at_ns\":" + capture.collectedAtNanos()
                + ",\"data\":" + json.toJson(capture.data()) + ",\"metadata\":" + metadata + "}\n";
    }
}
