package dev.tiller.testkit;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Finds what a test needs from outside the project, or skips the test and says what is missing. */
public final class Needs {
    private Needs() {}

    /** A file or folder of the project, by its path from the top. */
    public static Path project(String path) {
        return Path.of(Objects.requireNonNull(System.getProperty("tiller.root"), "run tests through Maven"))
                .resolve(path)
                .normalize();
    }

    /** A file or folder of the reference data: in {@code TILLER_SHARED}, or else in {@code ../shared}. */
    public static Path shared(String path) {
        String named = System.getenv("TILLER_SHARED");
        Path found = (named == null ? project("../shared") : Path.of(named)).resolve(path);
        assumeTrue(Files.exists(found), () -> "Skipped: " + found + " is absent.");
        return found;
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> abort("Skipped: " + name + " is not on the PATH."));
    }

    /** A Python that can import these modules: {@code TILLER_PYTHON}, the project's {@code .venv}, or the PATH's. */
    public static Path python(String... modules) {
        String named = System.getenv("TILLER_PYTHON");
        Path local = project(".venv/bin/python");
        Path python = named != null ? Path.of(named) : Files.isExecutable(local) ? local : program("python3");
        String probe = "import importlib.util as u, sys; sys.exit(not all(u.find_spec(m) for m in sys.argv[1:]))";
        assumeTrue(
                Child.command(python, "-c", probe, List.of(modules)).run().status() == 0,
                () -> "Skipped: " + python + " lacks one of " + List.of(modules) + ". See .ci/requirements.txt.");
        return python;
    }

    /** The log of a scenario in the reference drives, made on first use; {@code original} is the published log. */
    public static Path drive(String scenario) {
        List<String> request = scenario.equals("original") ? List.of("original") : List.of("make", scenario);
        Child.Result made =
                Child.command(python(), shared("drives/drive"), request).run();
        assumeTrue(made.status() == 0, () -> "Skipped: no log for " + scenario + ": " + made.err());
        return Path.of(made.out().strip());
    }

    /**
     * The words to put before a command so that it runs in a new network namespace, whose only interface is a loopback
     * that carries multicast.
     */
    public static List<String> networkNamespace() {
        String setUp = "ip link set lo up multicast on && ip route add 224.0.0.0/4 dev lo && exec \"$@\"";
        program("ip");
        List<String> prefix = List.of(program("unshare").toString(), "-n", "sh", "-c", setUp, "sh");
        Child.Result tried = Child.command(prefix, "true").run();
        assumeTrue(tried.status() == 0, () -> "Skipped: cannot make a network namespace: " + tried.err());
        return prefix;
    }
}
