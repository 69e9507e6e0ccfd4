package dev.tiller.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;

/** Turns SIGINT and SIGTERM into an orderly end, with the work's own exit status and not the signal's. */
final class Signals {
    private static final long LIMIT_SECONDS = 60;

    private Signals() {}

    static int whileRunning(IntSupplier work, Runnable stop, PrintWriter err) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread hook = new Thread(() -> Runtime.getRuntime().halt(stopAndAwait(stop, status, err)), "signal");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            status.complete(work.getAsInt());
            return status.join();
        } catch (RuntimeException | Error failure) {
            status.completeExceptionally(failure);
            throw failure;
        } finally {
            dismiss(hook);
        }
    }

    private static int stopAndAwait(Runnable stop, CompletableFuture<Integer> status, PrintWriter err) {
        try {
            stop.run();
            return status.get(LIMIT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            err.println(failure.getMessage());
        } catch (TimeoutException | InterruptedException stuck) {
            err.println("The run did not stop within " + LIMIT_SECONDS + " s: a leaf or a plugin is blocked.");
        }
        err.flush();
        return ExitStatus.FAILED;
    }

    /** False if a signal has come, in which case the hook is already running and will end the process. */
    private static boolean dismiss(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }
}
