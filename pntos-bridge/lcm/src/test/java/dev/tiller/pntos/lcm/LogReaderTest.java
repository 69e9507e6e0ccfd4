package dev.tiller.pntos.lcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.input.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogReaderTest {
    /** A header, a channel of three letters and a payload of nine bytes. */
    private static final int EVENT_BYTES = 40;

    @TempDir
    Path folder;

    private final List<LogReader.Damage> damage = new ArrayList<>();

    @Test
    void eventsComeInOrderWhateverTheirSize() throws IOException {
        Path file = folder.resolve("log");
        int[] sizes = {0, 1, 100_000, 5, FileWindow.CAPACITY, 3_000_000, 7};
        try (LogWriter log = new LogWriter(Files.newOutputStream(file))) {
            for (int size : sizes) {
                byte[] payload = new byte[size];
                Arrays.fill(payload, (byte) 9);
                log.write(size, "é" + size, payload);
            }
        }
        try (LogReader reader = LogReader.open(file, damage::add)) {
            for (int size : sizes) {
                assertThat(reader.next()).isTrue();
                assertThat(reader.channel()).isEqualTo("é" + size);
                assertThat(reader.loggedMicros()).isEqualTo(size);
                ByteBuffer payload = reader.payload();
                assertThat(payload.remaining()).isEqualTo(Math.min(size, FileWindow.CAPACITY));
                assertThat(size == 0 || payload.get(payload.limit() - 1) == 9).isTrue();
            }
            assertThat(reader.next()).isFalse();
        }
        assertThat(damage).isEmpty();
    }

    @Test
    void rubbishBetweenEventsCostsNoEvent() throws IOException {
        assertThat(read(spliced(log(3), EVENT_BYTES, 0, new byte[13]))).containsExactly(0L, 1L, 2L);
        assertThat(damage).containsExactly(new LogReader.Damage(EVENT_BYTES, 13));
    }

    @Test
    void anEventCutShortInTheMiddleDoesNotSwallowTheNext() throws IOException {
        assertThat(read(spliced(log(4), 2 * EVENT_BYTES - 4, 4, new byte[0]))).containsExactly(0L, 2L, 3L);
        assertThat(damage).containsExactly(new LogReader.Damage(EVENT_BYTES, EVENT_BYTES - 4));
    }

    @Test
    void aDamagedLengthCostsOnlyItsOwnEvent() throws IOException {
        byte[] log = log(20);
        log[EVENT_BYTES + 26] = 1;
        assertThat(read(log)).hasSize(19).doesNotContain(1L);
    }

    @Test
    void aLogThatEndsInMidEventKeepsAllBeforeIt() throws IOException {
        assertThat(read(Arrays.copyOf(log(3), 3 * EVENT_BYTES - 1))).containsExactly(0L, 1L);
        assertThat(damage).containsExactly(new LogReader.Damage(2 * EVENT_BYTES, EVENT_BYTES - 1));
    }

    @Test
    void aMissingEmptyOrForeignFileIsNamed() {
        assertThatThrownBy(() -> LogReader.open(folder.resolve("gone"), damage::add))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gone: no such file");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("log: byte 0: the file is empty");
        assertThatThrownBy(() -> read(new byte[500])).hasMessageContaining("log: byte 0: not an LCM event log");
    }

    @Test
    void aSpoiltLogLosesAtMostTwoEventsForEachChangedByte() throws IOException {
        Random random = new Random(1);
        byte[] whole = log(50);
        for (int round = 0; round < 1000; round++) {
            byte[] spoilt = Samples.spoilt(whole, random);
            if (spoilt.length > 10 * EVENT_BYTES) {
                assertThat(read(spoilt).size()).isBetween(spoilt.length / EVENT_BYTES - 8, 50);
            }
        }
    }

    private static byte[] log(int events) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (LogWriter log = new LogWriter(bytes)) {
            for (int number = 0; number < events; number++) {
                log.write(number, "imu", new byte[9]);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] spliced(byte[] bytes, int at, int removed, byte[] inserted) {
        return ByteBuffer.allocate(bytes.length - removed + inserted.length)
                .put(bytes, 0, at)
                .put(inserted)
                .put(bytes, at + removed, bytes.length - at - removed)
                .array();
    }

    private List<Long> read(byte[] bytes) throws IOException {
        List<Long> times = new ArrayList<>();
        try (LogReader reader = LogReader.open(Files.write(folder.resolve("log"), bytes), damage::add)) {
            while (reader.next()) {
                reader.payload();
                times.add(reader.loggedMicros());
            }
        }
        return times;
    }
}
