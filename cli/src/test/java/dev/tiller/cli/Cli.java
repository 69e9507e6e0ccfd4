package dev.tiller.cli;

import dev.tiller.testkit.Child;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs the command line in this process. */
final class Cli {
    private Cli() {}

    static Child.Result run(Object... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] arguments = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        int status = Tiller.run(arguments, new PrintWriter(out), new PrintWriter(err));
        return new Child.Result(status, out.toString(), err.toString());
    }
}
