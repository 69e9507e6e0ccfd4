package dev.tiller.bt.nodes;

import dev.tiller.bt.AsyncAction;
import dev.tiller.bt.Cancellation;
import dev.tiller.bt.Condition;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A leaf whose whole behaviour is one function. */
final class Lambda {
    private Lambda() {}

    static final class Action extends Leaf {
        private final Supplier<Status> step;

        Action(String name, Supplier<Status> step) {
            super(name);
            this.step = step;
        }

        @Override
        protected Status update(Tick tick) {
            return step.get();
        }
    }

    static final class Check extends Condition {
        private final BooleanSupplier test;

        Check(String name, BooleanSupplier test) {
            super(name);
            this.test = test;
        }

        @Override
        protected boolean test(Tick tick) {
            return test.getAsBoolean();
        }
    }

    static final class Async extends AsyncAction<Void> {
        private final Supplier<? extends CompletableFuture<?>> work;

        Async(Duration deadline, Supplier<? extends CompletableFuture<?>> work) {
            super(Void.class, deadline);
            this.work = work;
        }

        @Override
        protected CompletableFuture<Void> start(Cancellation cancellation) {
            CompletableFuture<?> future = Objects.requireNonNull(work.get(), "it was given no future. Return one.");
            cancellation.onCancel(() -> future.cancel(true));
            return future.thenRun(() -> {});
        }
    }
}
