package dev.tiller.blackboard.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.testkit.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest files that are accepted or refused, in a small heap. */
class LimitsTest {
    private static final int ROOM = (1 << 20) - 40;

    static final class Loader {
        public static void main(String[] files) {
            for (String file : files) {
                try {
                    Blackboard board = new Blackboard();
                    new Configuration().file(Path.of(file)).applyTo(board);
                    System.out.println(
                            "read " + Configuration.export(board).lines().count());
                } catch (InputException e) {
                    System.out.println(e.getMessage().substring(file.length()));
                }
            }
        }
    }

    private static String lines(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.replace("#", Integer.toString(i, 36)))
                .collect(Collectors.joining());
    }

    @Test
    void eachLimitHoldsInA64MegabyteHeap(@TempDir Path folder) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("groups.toml", lines(20_000, "g#.k = 1\n"));
        files.put("array.toml", "a = [" + "1, ".repeat(199_999) + "]");
        files.put("array.json", "{\"a\": [" + "1,".repeat(ROOM / 2) + "1]}");
        files.put("escapes.toml", "a = \"\"\"" + "\\t".repeat(ROOM / 2) + "\"\"\"");
        files.put("inline.toml", "a = {" + lines(100_000, "b.#=1,") + "}");
        files.put("settings.ini", "a=1\n".repeat(ROOM / 4));
        files.put("values.toml", "a = [" + "1,".repeat(ROOM / 2) + "]");
        files.put("name.toml", "[" + "g".repeat(ROOM / 2) + "]\n" + lines(20_000, "k# = 1\n"));
        files.put("large.toml", "#".repeat((1 << 20) + 1));
        List<Path> paths = new ArrayList<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            paths.add(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
        }
        assertThat(Child.command(Child.javaWords(Loader.class, "-Xmx64m"), paths)
                        .run()
                        .outOrFail())
                .containsSubsequence(
                        "read 20000",
                        "read 1",
                        "read 1",
                        "read 1",
                        "20000 settings",
                        "20000 settings",
                        "200000 values",
                        "500 characters",
                        "1048576 bytes");
    }
}
