package dev.tiller.bt.nodes;

import dev.tiller.blackboard.Key;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Decorators for trees written in Java; see {@link Nodes}. Times are mission time. */
public final class Decorators {
    private Decorators() {}

    /** Swaps SUCCESS and FAILURE. */
    public static Node inverter(Node child) {
        return StandardType.Inverter.over(child);
    }

    /** Turns FAILURE into SUCCESS. */
    public static Node forceSuccess(Node child) {
        return StandardType.ForceSuccess.over(child);
    }

    /** Turns SUCCESS into FAILURE. */
    public static Node forceFailure(Node child) {
        return StandardType.ForceFailure.over(child);
    }

    /** Turns SUCCESS into RUNNING, so the child runs again on the next tick. */
    public static Node keepRunningUntilFailure(Node child) {
        return StandardType.KeepRunningUntilFailure.over(child);
    }

    /** Turns FAILURE into RUNNING; over a condition, this waits until it holds. */
    public static Node failureIsRunning(Node child) {
        return StandardType.FailureIsRunning.over(child);
    }

    /** Halts a child that does not finish at once, and fails. */
    public static Node runningIsFailure(Node child) {
        return StandardType.RunningIsFailure.over(child);
    }

    /** Halts a child that does not finish at once, and succeeds. */
    public static Node runningIsSuccess(Node child) {
        return StandardType.RunningIsSuccess.over(child);
    }

    /** Runs until the child gives this answer, then succeeds. */
    public static Node waitForStatus(Status wanted, Node child) {
        return StandardType.WaitForStatus.over(child).with("status", wanted.name());
    }

    /** Runs the child so many times, within one tick if it can, unless it fails; -1 is for ever. */
    public static Node repeat(int cycles, Node child) {
        return StandardType.Repeat.over(child).with("num_cycles", Integer.toString(cycles));
    }

    /** Makes up to so many attempts in all, within one tick if it can; 0 fails untried, -1 is for ever. */
    public static Node retry(int attempts, Node child) {
        return StandardType.RetryUntilSuccessful.over(child).with("num_attempts", Integer.toString(attempts));
    }

    /** As {@link #repeat}, but the next round waits for the next tick. */
    public static Node repeatEachTick(int cycles, Node child) {
        return StandardType.RepeatEachTick.over(child).with("num_cycles", Integer.toString(cycles));
    }

    /** As {@link #retry}, but the next attempt waits for the next tick. */
    public static Node retryEachTick(int attempts, Node child) {
        return StandardType.RetryEachTick.over(child).with("num_attempts", Integer.toString(attempts));
    }

    /** Runs the child to the end once, and is skipped from then on. */
    public static Node runOnce(Node child) {
        return StandardType.RunOnce.over(child);
    }

    /** Runs the child until it has succeeded once, and succeeds from then on. */
    public static Node oneShot(Node child) {
        return StandardType.OneShot.over(child);
    }

    /** Runs the child to the end once, and repeats its result from then on. */
    public static Node oneShotOnCompletion(Node child) {
        return StandardType.RunOnce.over(child).with("then_skip", "false");
    }

    /** Halts the child and fails on the first tick at or after the limit, in whole milliseconds; 0 is no limit. */
    public static Node timeout(Duration limit, Node child) {
        return StandardType.Timeout.over(child).with("msec", Literals.millis(limit));
    }

    /** As {@link #timeout}, but the child gets that tick too, and may still finish in it. */
    public static Node deadline(Duration limit, Node child) {
        return StandardType.Deadline.over(child).with("seconds", Literals.seconds(limit));
    }

    /** Waits a whole number of milliseconds, then runs the child. */
    public static Node delay(Duration wait, Node child) {
        return StandardType.Delay.over(child).with("delay_msec", Literals.millis(wait));
    }

    /** Nav2's throttle for a child of {@link Nodes#pipelineSequence}: answers RUNNING until the next run is due. */
    public static Node rateController(double hz, Node child) {
        return StandardType.RateController.over(child).with("hz", Double.toString(hz));
    }

    /** Fails until the child has succeeded on every tick for this long. A tick that does not reach it starts it over. */
    public static Node heldFor(Duration time, Node child) {
        return StandardType.HeldFor.over(child).with("seconds", Literals.seconds(time));
    }

    /** Suspends the child, timers included, while a key is true. */
    public static Node pauseWhile(Key<Boolean> paused, Node child) {
        return StandardType.PauseWhile.over(child).with("paused", paused);
    }

    /** Holds a resource while the child runs; see {@link Node#claim}. */
    public static Node claim(String resource, Node child) {
        return StandardType.Claim.over(child).with("resource", resource);
    }

    /** Writes the name of each of the child's answers to a key. */
    public static Node statusToBlackboard(Key<String> key, Node child) {
        return StandardType.StatusToBlackboard.over(child).with("status", key);
    }

    /** Counts the child's ticks and results. */
    public static Count count(Node child) {
        return (Count) StandardType.Count.over(child);
    }

    /** Asks before every tick of the child; when the test is false it halts the child and fails. */
    public static Node guard(String name, BooleanSupplier test, Node child) {
        return new Guard(test, child).named(name);
    }

    /** Gives the nodes below keys of their own: a port's {@code {pose}} there is {@code name/pose} here. */
    public static Node namespace(String name, Node child) {
        return new Namespace(name, child);
    }
}
