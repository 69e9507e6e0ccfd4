package dev.tiller.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that a test runs. Words are never passed through a shell. */
public final class Child {
    /** What a finished process left: its exit status, standard output and standard error. */
    public record Result(int status, String out, String err) {
        /** Standard output, or a test failure that shows both streams if the status is not 0. */
        public String outOrFail() {
            if (status != 0) {
                throw new AssertionError("exit status " + status + "\n" + out + "\n" + err);
            }
            return out;
        }
    }

    private final ProcessBuilder builder;
    private String input = "";
    private Duration limit = Duration.ofMinutes(5);

    private Child(List<String> words) {
        builder = new ProcessBuilder(words);
        builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    }

    /** A command. Each word is taken as text; a list stands for its items. */
    public static Child command(Object... words) {
        List<String> flat = new ArrayList<>();
        flatten(List.of(words), flat);
        return new Child(flat);
    }

    /** The words that start a main class on this test's class path, with the given JVM flags. */
    public static List<String> javaWords(Class<?> main, String... flags) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        words.add("-Dtiller.root=" + Needs.project(""));
        words.add("-Dtiller.share=" + Needs.project("demos"));
        words.addAll(List.of(flags));
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return words;
    }

    /** A main class on this test's class path. */
    public static Child java(Class<?> main, Object... arguments) {
        return command(javaWords(main), List.of(arguments));
    }

    /** Sets an environment variable. */
    public Child env(String name, String value) {
        builder.environment().put(name, value);
        return this;
    }

    /** Sets the working folder. */
    public Child in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    /** Sets the standard input of {@link #run}. */
    public Child input(String text) {
        input = text;
        return this;
    }

    /** Sets how long {@link #run} waits before it ends the process and fails. */
    public Child limit(Duration longest) {
        limit = longest;
        return this;
    }

    /** The process builder, for a test that talks to the process while it runs. The caller ends what it starts. */
    public ProcessBuilder builder() {
        return builder;
    }

    /** Runs the process to its end. */
    public Result run() {
        try {
            Path folder = Files.createTempDirectory("tiller-child");
            Path in = Files.writeString(folder.resolve("in"), input);
            Path out = folder.resolve("out");
            Path err = folder.resolve("err");
            try {
                builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
                Process process = builder.start();
                if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly();
                    throw new AssertionError(builder.command() + " outlasted " + limit + "\n" + text(out) + text(err));
                }
                return new Result(process.exitValue(), text(out), text(err));
            } finally {
                for (Path file : List.of(in, out, err, folder)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted while waiting for " + builder.command(), e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static void flatten(List<?> words, List<String> flat) {
        for (Object word : words) {
            if (word instanceof List<?> inner) {
                flatten(inner, flat);
            } else {
                flat.add(String.valueOf(word));
            }
        }
    }
}
