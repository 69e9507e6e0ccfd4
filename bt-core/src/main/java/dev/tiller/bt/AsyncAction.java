package dev.tiller.bt;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A leaf for slow work. It starts a future, runs until that completes, and fails if the future fails or its deadline
 * (the port {@code deadline_s}, in mission time) passes first. The answer reaches the tree through keys under {@code
 * /async/}, at the start of a later tick, so a recording can replay it.
 *
 * @param <T> the immutable result; {@code Void} for none
 */
public abstract class AsyncAction<T> extends Leaf {
    private final RealInput deadlineSeconds;
    private final Timer deadline;
    private @Nullable Workers workers;
    private @Nullable Mailbox<T> mailbox;
    private Workers.@Nullable Job job;
    private @Nullable Cancellation cancellation;
    private boolean timedOut;
    private String error = "";

    /** An action whose deadline has this default. */
    @SuppressWarnings("this-escape")
    protected AsyncAction(Class<T> resultType, Duration deadline) {
        this.deadline = timer();
        deadlineSeconds = realInput("deadline_s", "How long it waits for the answer.", deadline.toNanos() / 1e9)
                .atLeast(0);
        onWire(wiring -> {
            workers = wiring.workers();
            mailbox = new Mailbox<>(wiring, resultType);
        });
    }

    /**
     * Starts the work and returns at once. Read inputs here; write outputs in {@link #finish}, because a replay does
     * not call this. The future itself is never cancelled for you: say what stops the work with {@link
     * Cancellation#onCancel}.
     */
    protected abstract CompletableFuture<T> start(Cancellation cancellation);

    /** Takes the result, on the tree's thread, and says how the leaf ends. Not called if the result is null. */
    protected Status finish(T result) {
        return Status.SUCCESS;
    }

    /** What it waits for, in words that fit "no answer from ... within 5 s". The default is its name. */
    protected String awaited() {
        return name();
    }

    @Override
    protected final void initialise(Tick tick) {
        Mailbox<T> box = Objects.requireNonNull(mailbox);
        box.ignoreEarlierAnswers();
        timedOut = false;
        error = "";
        deadline.startSeconds(tick, deadlineSeconds.get());
        if (workers != null && workers.enabled) {
            cancellation = new Cancellation();
            CompletableFuture<T> work =
                    Objects.requireNonNull(start(cancellation), "start returned no future. Return one.");
            job = workers.add(work.handle((value, failure) -> () -> box.post(value, failure)));
        }
    }

    @Override
    protected final Status update(Tick tick) {
        Mailbox<T> box = Objects.requireNonNull(mailbox);
        if (!box.hasAnswer()) {
            timedOut = deadline.expired(tick);
            return timedOut ? Status.FAILURE : Status.RUNNING;
        }
        error = box.error();
        if (!error.isEmpty()) {
            return Status.FAILURE;
        }
        T result = box.result();
        return result == null ? Status.SUCCESS : finish(result);
    }

    @Override
    protected final void terminate(Outcome outcome) {
        Cancellation work = cancellation;
        cancellation = null;
        if (workers != null && job != null) {
            workers.drop(job);
        }
        job = null;
        if (work != null && mailbox != null && !mailbox.hasAnswer()) {
            work.cancel();
        }
    }

    @Override
    protected String explain() {
        if (timedOut) {
            return "no answer from " + awaited() + " within " + deadline.lengthSeconds() + " s";
        }
        return isRunning() ? "waiting for " + awaited() : error;
    }

    @Override
    protected void keep(State state) {
        state.whileRunning(deadline);
    }
}
