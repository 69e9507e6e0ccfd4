package dev.tiller.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Path README = Needs.project("README.md");

    static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(README), files("docs", ".md").stream()).toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Needs.project(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> found(String regex, Path page) {
        return Pattern.compile(regex)
                .matcher(read(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsJavaIsTakenFromTheDemos(Path page) throws IOException {
        List<String> demos = files("demos/src", ".java").stream()
                .map(file -> squeezed(read(file)))
                .toList();
        assertThat(found("(?s)```java\n(.*?)```", page))
                .allMatch(listing -> demos.stream().anyMatch(demo -> demo.contains(squeezed(listing))));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhere(Path page) {
        assertThat(found("]\\((?!https?:)([^)#\\s]+)[^)]*\\)", page))
                .allMatch(link -> Files.exists(page.resolveSibling(link)));
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(files("docs", ".md"))
                .isNotEmpty()
                .allMatch(page -> read(README).contains("(docs/" + page.getFileName()));
    }
}
