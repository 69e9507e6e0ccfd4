package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Controls and leaves for trees written in Java. Import these statically, with {@link Decorators} and {@link KeyNodes},
 * and nest them so that the code has the shape of the tree. Other ports are set with {@link Node#with}.
 */
public final class Nodes {
    private Nodes() {}

    /** Runs the children in order until one fails, resuming at the one that runs. */
    public static Node sequence(String name, Node... children) {
        return StandardType.Sequence.over(children).named(name);
    }

    /** A sequence that starts from its first child on every tick, so earlier children guard later ones. */
    public static Node reactiveSequence(String name, Node... children) {
        return StandardType.ReactiveSequence.over(children).named(name);
    }

    /** A sequence that picks up where it left off, even after a failure or a halt. */
    public static Node sequenceWithMemory(String name, Node... children) {
        return StandardType.SequenceWithMemory.over(children).named(name);
    }

    /** As {@link #sequenceWithMemory}, but without yielding between children: py_trees' idiom of this name. */
    public static Node pickUpWhereYouLeftOff(String name, Node... children) {
        return StandardType.PickUpWhereYouLeftOff.over(children).named(name);
    }

    /** A sequence that yields between children, so that guards above it can look. */
    public static Node asyncSequence(String name, Node... children) {
        return StandardType.AsyncSequence.over(children).named(name);
    }

    /** Tries the children in order until one succeeds, resuming at the one that runs. */
    public static Node fallback(String name, Node... children) {
        return StandardType.Fallback.over(children).named(name);
    }

    /** A fallback that starts from its first child on every tick, so earlier children pre-empt later ones. */
    public static Node reactiveFallback(String name, Node... children) {
        return StandardType.ReactiveFallback.over(children).named(name);
    }

    /** A fallback that yields between children, so that guards above it can look. */
    public static Node asyncFallback(String name, Node... children) {
        return StandardType.AsyncFallback.over(children).named(name);
    }

    /** Runs the children side by side; succeeds when all have, and fails as soon as one does. */
    public static Node parallel(String name, Node... children) {
        return StandardType.Parallel.over(children).named(name);
    }

    /** Lets all the children finish, then fails if any did. */
    public static Node parallelAll(String name, Node... children) {
        return StandardType.ParallelAll.over(children).named(name);
    }

    /** Runs all children but the last as a sequence; after a failure it runs the last, then fails. */
    public static Node tryCatch(String name, Node... children) {
        return StandardType.TryCatch.over(children).named(name);
    }

    /** Asks the first child once, then runs the second on success, or else the third if there is one. */
    public static Node ifThenElse(String name, Node... children) {
        return StandardType.IfThenElse.over(children).named(name);
    }

    /** As {@link #ifThenElse}, but asks on every tick and halts the branch that no longer applies. */
    public static Node whileDoElse(String name, Node... children) {
        return StandardType.WhileDoElse.over(children).named(name);
    }

    /** Takes pairs of condition and branch. If exactly one condition holds, its branch runs to the end. */
    public static Node eitherOr(String name, Node... children) {
        return StandardType.EitherOr.over(children).named(name);
    }

    /** Nav2's sequence that goes on ticking earlier children while a later one runs. */
    public static Node pipelineSequence(String name, Node... children) {
        return StandardType.PipelineSequence.over(children).named(name);
    }

    /** A parallel that ends as soon as so many children succeeded, or so many failed; -1 means all. */
    public static Node parallel(String name, int successes, int failures, Node... children) {
        return parallel(name, children)
                .with("success_count", Integer.toString(successes))
                .with("failure_count", Integer.toString(failures));
    }

    /** py_trees' Parallel: ticks every child before it decides, fails on any failure, and succeeds by a policy. */
    public static Node concurrent(String name, SuccessOn policy, Node... children) {
        return StandardType.Concurrent.over(children)
                .named(name)
                .with("success_on", policy.text(List.of(children)))
                .with("synchronise", Boolean.toString(policy.synchronise));
    }

    /** Nav2's fallback that starts each run after the child that succeeded last, going round for ever. */
    public static Node roundRobin(String name, Node... children) {
        return StandardType.RoundRobin.over(children).named(name).with("wrap_around", "true");
    }

    /** Nav2's RecoveryNode: when the work fails, runs the recovery and tries again, up to a number of times. */
    public static Node recovery(String name, int retries, Node work, Node recovery) {
        return StandardType.RecoveryNode.over(work, recovery)
                .named(name)
                .with("number_of_retries", Integer.toString(retries));
    }

    /** Succeeds when the test is true, and fails otherwise. */
    public static Node condition(String name, BooleanSupplier test) {
        return new Lambda.Check(name, test);
    }

    /** Calls the step on every tick and gives its answer. For anything that must be stopped, extend {@code Leaf}. */
    public static Node action(String name, Supplier<Status> step) {
        return new Lambda.Action(name, step);
    }

    /** Does something short, and succeeds. */
    public static Node perform(String name, Runnable work) {
        return action(name, () -> {
            work.run();
            return SUCCESS;
        });
    }

    /** Runs until a future completes. A halt or the deadline cancels it. For its result, extend {@code AsyncAction}. */
    public static Node async(String name, Duration deadline, Supplier<? extends CompletableFuture<?>> work) {
        return new Lambda.Async(deadline, work).named(name);
    }

    /** Succeeds at once. */
    public static Node alwaysSuccess() {
        return StandardType.AlwaysSuccess.over();
    }

    /** Fails at once. */
    public static Node alwaysFailure() {
        return StandardType.AlwaysFailure.over();
    }

    /** Runs until it is halted. */
    public static Node alwaysRunning() {
        return StandardType.AlwaysRunning.over();
    }

    /** Runs for a span of mission time, then succeeds. */
    public static Node sleep(Duration time) {
        return StandardType.WaitSeconds.over().with("seconds", Literals.seconds(time));
    }

    /** Runs for a number of ticks, and succeeds on the one after. */
    public static Node tickCounter(int ticks) {
        return StandardType.TickCounter.over().with("ticks", Integer.toString(ticks));
    }

    /** Gives these answers in turn, cycling for ever. */
    public static Node scripted(String name, Status... answers) {
        return StandardType.Scripted.over().named(name).with("results", Literals.statuses(answers));
    }

    /** Fails, except on every n-th tick. */
    public static Node successEveryN(String name, int n) {
        if (n < 1) {
            throw new IllegalArgumentException(name + ": n is " + n + ". Give 1 or more.");
        }
        Status[] answers = new Status[n];
        Arrays.fill(answers, 0, n - 1, FAILURE);
        answers[n - 1] = SUCCESS;
        return scripted(name, answers);
    }

    /** Succeeds, fails or runs at random. The weights need not add up to 1; a seeded source makes it repeatable. */
    public static Node probabilistic(
            String name, RandomGenerator random, double success, double failure, double running) {
        double total = success + failure + running;
        if (success < 0 || failure < 0 || running < 0 || !(total > 0 && Double.isFinite(total))) {
            throw new IllegalArgumentException(name + ": give weights of zero or more, not all zero.");
        }
        return action(name, () -> {
            double draw = random.nextDouble(total);
            return draw < success ? SUCCESS : draw < success + failure ? FAILURE : RUNNING;
        });
    }
}
