package dev.tiller.blackboard;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.internal.StateFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Carries permanent values to the state file in order, on a thread of its own so that no tick waits for the disk. */
final class Saver {
    private static final long DISK_LIMIT_S = 60;

    /** A value to save, or with null a saved value to remove. */
    record Change(Slot slot, @Nullable Object value) {}

    private final Store store;
    private final @Nullable StateFile file;
    private @Nullable ExecutorService thread;
    private volatile @Nullable CompletableFuture<?> latest;
    private boolean closed;

    // Guarded by the gate.
    private final List<Change> tickChanges = new ArrayList<>();
    private @Nullable CompletableFuture<Boolean> tickSaved;

    Saver(Store store, @Nullable Path directory) {
        this.store = store;
        this.file = directory == null ? null : new StateFile(directory);
    }

    boolean hasDirectory() {
        return file != null;
    }

    void load() {
        if (file == null) {
            return;
        }
        Origin origin = new Origin(Origin.Kind.PERMANENT, file.path().toString());
        for (StateFile.Row row : file.read()) {
            KeyPath path;
            Object value;
            try {
                path = KeyPath.parse(row.path());
                value = store.codecs.fromJson(Objects.requireNonNull(row.json()));
            } catch (InputException e) {
                throw file.damaged(row.path() + ": " + e.getMessage(), e);
            }
            store.layers.configure(path, value, origin);
        }
    }

    /** Queues one transaction. The changes' groups must be held. */
    CompletableFuture<Boolean> submit(List<Change> changes) {
        if (file == null) {
            return CompletableFuture.completedFuture(false);
        }
        changes.forEach(change -> change.slot().everSaved = true);
        if (!store.gate.inTick()) {
            CompletableFuture<Boolean> saved = new CompletableFuture<>();
            send(changes, saved);
            return saved;
        }
        tickChanges.addAll(changes);
        if (tickSaved == null) {
            tickSaved = new CompletableFuture<>();
        }
        // A copy, so that one leaf's cancel does not reach the others.
        return tickSaved.copy();
    }

    boolean hasTickSaves() {
        return tickSaved != null;
    }

    void sendTickSaves() {
        if (tickSaved != null) {
            send(List.copyOf(tickChanges), tickSaved);
            tickChanges.clear();
            tickSaved = null;
        }
    }

    private synchronized void send(List<Change> changes, CompletableFuture<Boolean> saved) {
        if (closed) {
            saved.completeExceptionally(new SaveException("Nothing was saved: the blackboard is closed.", null));
            return;
        }
        if (thread == null) {
            thread = Executors.newSingleThreadExecutor(task -> {
                Thread saving = new Thread(task, "tiller-permanent-values");
                saving.setDaemon(true);
                return saving;
            });
        }
        latest = CompletableFuture.runAsync(() -> write(changes, saved), thread);
    }

    private void write(List<Change> changes, CompletableFuture<Boolean> saved) {
        StateFile state = Objects.requireNonNull(file);
        try {
            state.write(changes.stream().map(this::encode).toList());
            changes.forEach(change -> change.slot().saved = change.value() != null);
            saved.complete(true);
        } catch (SaveException e) {
            saved.completeExceptionally(e);
        } catch (IOException | RuntimeException | LinkageError e) {
            String mend = "). Check the folder's free space and permissions.";
            saved.completeExceptionally(
                    new SaveException(state.path() + ": nothing was saved (" + e.getMessage() + mend, e));
        }
    }

    StateFile.Row encode(Change change) {
        Object value = change.value();
        try {
            return new StateFile.Row(change.slot().path, value == null ? null : store.codecs.toExactJson(value));
        } catch (IllegalArgumentException e) {
            throw new SaveException(change.slot().path + " cannot be saved: " + e.getMessage(), e);
        }
    }

    /** Waits for a save and passes its failure on. A tick cannot wait, so there the failure becomes a warning. */
    void await(CompletableFuture<Boolean> saved) {
        if (store.gate.inTick()) {
            var unused = saved.exceptionally(failure -> {
                store.warn(String.valueOf(
                        Objects.requireNonNullElse(failure.getCause(), failure).getMessage()));
                return false;
            });
        } else {
            join(saved);
        }
    }

    void awaitAll() {
        CompletableFuture<?> last = latest;
        if (last != null && !last.isDone()) {
            join(last);
        }
    }

    private void join(CompletableFuture<?> done) {
        try {
            done.copy().orTimeout(DISK_LIMIT_S, TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof SaveException failure) {
                throw new SaveException(String.valueOf(failure.getMessage()), failure.getCause());
            }
            Path path = Objects.requireNonNull(file).path();
            throw new SaveException(path + ": the disk did not answer within " + DISK_LIMIT_S + " s.", e);
        }
    }

    void close() {
        synchronized (this) {
            if (closed || file == null) {
                return;
            }
            closed = true;
            if (thread == null) {
                file.close();
            } else {
                latest = CompletableFuture.runAsync(file::close, thread);
                thread.shutdown();
            }
        }
        awaitAll();
    }
}
