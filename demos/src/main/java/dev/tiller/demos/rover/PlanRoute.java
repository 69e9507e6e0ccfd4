package dev.tiller.demos.rover;

import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.AsyncAction;
import dev.tiller.bt.Cancellation;
import dev.tiller.bt.RealOutput;
import dev.tiller.bt.Status;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Asks a slow planner how far the next waypoint is. */
final class PlanRoute extends AsyncAction<Double> {
    private final RealOutput metres = realOutput("metres", "The route's length.");
    private final Supplier<CompletableFuture<Double>> planner;

    PlanRoute(Supplier<CompletableFuture<Double>> planner) {
        super(Double.class, Duration.ofSeconds(5));
        this.planner = planner;
    }

    @Override
    protected CompletableFuture<Double> start(Cancellation cancellation) {
        CompletableFuture<Double> route = planner.get();
        cancellation.onCancel(() -> route.cancel(true));
        return route;
    }

    @Override
    protected Status finish(Double length) {
        metres.set(length);
        return SUCCESS;
    }
}
