package dev.tiller.cli;

import dev.tiller.app.ModeChange;
import dev.tiller.app.RunListener;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Shows a run: mode changes on standard output; messages and, on a terminal, a progress bar on standard error. */
final class RunDisplay implements RunListener, AutoCloseable {
    private static final int BAR_CELLS = 30;
    private static final long REDRAW_NANOS = 100_000_000L;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private String bar = "";
    private long drawnNanos;

    RunDisplay(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    /** Java's console needs standard input and output to be the terminal; Linux can be asked about the one we use. */
    static boolean onTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return Optional.ofNullable(System.console()).isPresent();
        }
    }

    /** Text from a mission or a network must not steer the terminal. */
    static String plain(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    @Override
    public void message(String line) {
        print(err, line);
    }

    @Override
    public void modeChanged(ModeChange change) {
        print(out, String.format(Locale.ROOT, "%8.1f s  %-11s %s", change.timeS(), change.mode(), change.reason()));
    }

    @Override
    public synchronized void progress(double elapsedS, OptionalDouble share) {
        if (!terminal || (!bar.isEmpty() && System.nanoTime() - drawnNanos < REDRAW_NANOS)) {
            return;
        }
        drawnNanos = System.nanoTime();
        bar = String.format(Locale.ROOT, "%8.0f s", elapsedS);
        share.ifPresent(done -> {
            int filled = (int) (done * BAR_CELLS);
            bar += "  [" + "#".repeat(filled) + "-".repeat(BAR_CELLS - filled) + "] " + (int) (done * 100) + "%";
        });
        err.append('\r').append(bar).flush();
    }

    @Override
    public synchronized void close() {
        erase();
        bar = "";
    }

    private synchronized void print(PrintWriter stream, String line) {
        erase();
        stream.println(plain(line).stripTrailing());
        stream.flush();
        err.append(bar).flush();
    }

    private void erase() {
        if (!bar.isEmpty()) {
            err.append('\r').append(" ".repeat(bar.length())).append('\r').flush();
        }
    }
}
