package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs parts of a test side by side. */
final class Threads {
    private Threads() {}

    /** Runs each task on a thread of its own, and fails if one fails or hangs. */
    static void together(Runnable... tasks) {
        List<CompletableFuture<Void>> running = Stream.of(tasks)
                .map(task -> CompletableFuture.runAsync(task, work -> new Thread(work).start()))
                .toList();
        running.forEach(done -> done.orTimeout(120, TimeUnit.SECONDS).join());
    }

    /** Does something while another thread has a batch open. */
    static void whileHeld(Registry registry, String group, Runnable action) {
        CompletableFuture<Void> opened = new CompletableFuture<>();
        CompletableFuture<Void> done = new CompletableFuture<>();
        together(
                () -> {
                    try (KeyValueStore store = registry.batchStart(group)) {
                        opened.complete(null);
                        done.join();
                    }
                },
                () -> {
                    opened.join();
                    try {
                        action.run();
                    } finally {
                        done.complete(null);
                    }
                });
    }

    static void tick(TickScope scope, long number, long nanos, Runnable body) {
        assertThat(scope.begin(number, nanos)).as(scope.obstacle()).isTrue();
        try {
            body.run();
        } finally {
            scope.end();
        }
    }
}
