package dev.tiller.pntos.cyphal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Bytes as pycyphal wrote them. */
public final class Vectors {
    private Vectors() {}

    public static List<String> lines() {
        try (InputStream in = Vectors.class.getResourceAsStream("/vectors.txt")) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] named(String name) {
        return lines().stream()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> HexFormat.of().parseHex(line.substring(name.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    /** The bytes with a few changed, and perhaps cut short or made longer. */
    public static byte[] mutated(byte[] sound, Random random) {
        byte[] bytes = Arrays.copyOf(sound, random.nextBoolean() ? sound.length : random.nextInt(2 * sound.length + 2));
        for (int changes = 1 + random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
            bytes[random.nextInt(random.nextBoolean() ? bytes.length : Math.min(24, bytes.length))] =
                    (byte) random.nextInt();
        }
        return bytes;
    }
}
