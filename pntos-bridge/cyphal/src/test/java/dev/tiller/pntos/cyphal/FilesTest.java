package dev.tiller.pntos.cyphal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.pntos.cyphal.internal.uavcan.FileServices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    private final Bench bench = new Bench();
    private final byte[] image = new byte[1024];

    @TempDir
    Path folder;

    private FileClient files;

    @BeforeEach
    void serve() throws IOException {
        new Random(1).nextBytes(image);
        Path served = Files.createDirectories(folder.resolve("served/firmware")).getParent();
        Files.write(served.resolve("firmware/imu.bin"), image);
        Files.writeString(served.resolve("notes.txt"), "small");
        Files.writeString(folder.resolve("private.txt"), "not for the network");
        Files.createSymbolicLink(served.resolve("latest"), served.resolve("firmware/imu.bin"));
        Files.createSymbolicLink(served.resolve("way_out"), folder);
        bench.start("/cyphal/serve_folder=" + served);
        files = new FileClient(bench.tool, Bench.ID);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void aFileComesWholeThoughFramesAreLost() {
        AtomicInteger frames = new AtomicInteger();
        bench.bus.loses = frame -> frames.incrementAndGet() % 11 == 0;
        assertThat(bench.bus.await(files.read("/firmware/imu.bin", 1024))).isEqualTo(image);
        assertThat(bench.bus.await(files.size("latest"))).isEqualTo(1024);
        assertThat(bench.bus.await(files.list(""))).containsExactly("firmware", "latest", "notes.txt");
    }

    @Test
    void noPathOrLinkLeadsOutOfTheFolder() {
        for (String path : List.of(
                "../private.txt",
                "firmware/../../private.txt",
                "way_out/private.txt",
                folder + "/private.txt",
                "a\0b")) {
            assertThatThrownBy(() -> bench.bus.await(files.read(path, 100)))
                    .hasCauseInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(() -> bench.bus.await(files.size(path))).hasCauseInstanceOf(UncheckedIOException.class);
        }
        assertThat(bench.bus.await(files.list(".."))).isEmpty();
        assertThat(bench.bus.await(files.list("way_out"))).isEmpty();
    }

    @Test
    void nothingServedCanBeChanged() {
        assertThatThrownBy(() -> bench.bus.await(files.write("notes.txt", image)))
                .hasMessageContaining("access denied");
        assertThatThrownBy(() -> bench.bus.await(files.remove("notes.txt"))).hasMessageContaining("access denied");
        FileServices.Piece piece = new FileServices.Piece(new FileServices.Place(0, "notes.txt"), new byte[1]);
        assertThat(bench.bus.await(bench.tool.call(FileServices.WRITE, Bench.ID, piece, Bench.LIMIT)))
                .isEqualTo(FileServices.ACCESS_DENIED);
        assertThat(folder.resolve("served/notes.txt")).hasContent("small");
    }

    @Test
    void eachFailureSaysItsCause() {
        assertThatThrownBy(() -> bench.bus.await(files.read("latest", 1023)))
                .hasMessageContaining("longer than 1023 bytes");
        assertThatThrownBy(() -> bench.bus.await(files.read("firmware", 1))).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> bench.bus.await(files.read("absent", 1)))
                .hasMessageContaining("'absent' on node 42: no such file");
        assertThatThrownBy(() -> bench.bus.await(bench.node.files(99).size("x")))
                .hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void aFileIsMadeThenWrittenInPiecesAndEndedWithAnEmptyOne() {
        List<String> pieces = new ArrayList<>();
        bench.tool.serve(FileServices.MODIFY, (move, client) -> {
            pieces.add("make " + move.destination());
            return FileServices.OK;
        });
        bench.tool.serve(FileServices.WRITE, (piece, client) -> {
            pieces.add(piece.place().position() + "+" + piece.data().length);
            return FileServices.OK;
        });
        bench.bus.await(bench.node.files(7).write("x", new byte[300]));
        assertThat(pieces).containsExactly("make x", "0+256", "256+44", "300+0");
    }
}
