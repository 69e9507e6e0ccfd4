package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Node;
import dev.tiller.bt.NodeType;
import java.util.List;
import java.util.function.Supplier;

/** The standard node types, named as in mission files. */
enum StandardType implements Supplier<Node> {
    Sequence("Runs its children in order until one fails, resuming at the one that runs."),
    AsyncSequence("A Sequence that yields between children, so that guards above it can look."),
    SequenceWithMemory("A Sequence that also resumes at a child that failed or was halted."),
    PickUpWhereYouLeftOff("A SequenceWithMemory that does not yield between children, as in py_trees."),
    ReactiveSequence("A Sequence that starts from its first child on every tick."),
    Fallback("Tries its children in order until one succeeds, resuming at the one that runs."),
    AsyncFallback("A Fallback that yields between children, so that guards above it can look."),
    ReactiveFallback("A Fallback that starts from its first child on every tick, so earlier ones pre-empt."),
    Parallel("Ticks its unfinished children, and ends as soon as enough succeeded or failed."),
    ParallelAll("Lets all its children finish, then fails if too many failed."),
    Concurrent("py_trees' Parallel: ticks every child, then fails on any failure or succeeds by its policy."),
    IfThenElse("Asks its first child once, then runs the second or the third."),
    WhileDoElse("Asks its first child on every tick, and runs the second or the third."),
    EitherOr("Pairs of condition and branch: runs the branch of the only condition that holds."),
    TryCatch("Runs all children but the last as a Sequence; after a failure it runs the last and fails."),
    PipelineSequence("A Sequence that goes on ticking earlier children while a later one runs."),
    RecoveryNode("Runs its first child; after a failure, runs the second and tries again."),
    RoundRobin("A Fallback that starts each run after the child that succeeded last."),
    Inverter("Swaps SUCCESS and FAILURE."),
    ForceSuccess("Turns FAILURE into SUCCESS."),
    ForceFailure("Turns SUCCESS into FAILURE."),
    KeepRunningUntilFailure("Runs its child again on every tick until it fails."),
    FailureIsRunning("Runs its child again on every tick until it succeeds."),
    RunningIsFailure("Halts a child that does not finish at once, and fails."),
    RunningIsSuccess("Halts a child that does not finish at once, and succeeds."),
    WaitForStatus("Runs until its child gives one answer, then succeeds."),
    Repeat("Runs its child a number of times, within one tick if it can, unless it fails."),
    RetryUntilSuccessful("Tries its child up to a number of times, within one tick if it can."),
    RepeatEachTick("A Repeat whose next round waits for the next tick."),
    RetryEachTick("A RetryUntilSuccessful whose next attempt waits for the next tick."),
    RunOnce("Runs its child to the end once in the life of the tree."),
    OneShot("Runs its child until it has succeeded once, and succeeds for ever after."),
    Timeout("Halts its child and fails when the time is up."),
    Deadline("Ticks its child, then halts it and fails if it still runs when the time is up."),
    Delay("Waits, then runs its child."),
    RateController("In a PipelineSequence, starts its child no more often than a rate."),
    HeldFor("Succeeds once its child has succeeded on every tick for a time."),
    PauseWhile("Suspends its child, timers included, while a flag is set."),
    Claim("Holds a resource while its child runs, first halting whoever held it."),
    Count("Counts its child's ticks and results."),
    StatusToBlackboard("Writes its child's answer to a key."),
    BlackboardToStatus("Answers with the status that a key names."),
    AlwaysSuccess("Succeeds."),
    AlwaysFailure("Fails."),
    AlwaysRunning("Runs until it is halted."),
    Scripted("Gives a list of answers in turn; for dry runs and tests."),
    TickCounter("Runs for a number of ticks."),
    Sleep("Runs for a number of milliseconds, then succeeds."),
    WaitSeconds("Runs for a number of seconds, then succeeds."),
    IsFresh("Succeeds while a key's last write is younger than a limit."),
    SavePermanently("Saves keys as permanent values, and runs until they are on disk.");

    @SuppressWarnings("ImmutableEnumChecker") // It only caches a prototype.
    final NodeType type;

    StandardType(String description) {
        type = NodeType.of(name(), description, this);
    }

    Node over(Node... children) {
        return type.create(List.of(children));
    }

    // One switch rather than fifty lambdas, each of which would cost start-up time.
    @Override
    public Node get() {
        return switch (this) {
            case Sequence -> new Series(SUCCESS, false);
            case AsyncSequence -> new Series(SUCCESS, true);
            case SequenceWithMemory -> new SequenceWithMemory(true);
            case PickUpWhereYouLeftOff -> new SequenceWithMemory(false);
            case ReactiveSequence -> new Reactive(SUCCESS);
            case Fallback -> new Series(FAILURE, false);
            case AsyncFallback -> new Series(FAILURE, true);
            case ReactiveFallback -> new Reactive(FAILURE);
            case Parallel -> new Parallel();
            case ParallelAll -> new ParallelAll();
            case Concurrent -> new Concurrent();
            case IfThenElse -> new IfThenElse();
            case WhileDoElse -> new WhileDoElse();
            case EitherOr -> new EitherOr();
            case TryCatch -> new TryCatch();
            case PipelineSequence -> new PipelineSequence();
            case RecoveryNode -> new RecoveryNode();
            case RoundRobin -> new RoundRobin();
            case Inverter -> new Conversion(FAILURE, SUCCESS, RUNNING, SKIPPED);
            case ForceSuccess -> new Conversion(SUCCESS, SUCCESS, RUNNING, SKIPPED);
            case ForceFailure -> new Conversion(FAILURE, FAILURE, RUNNING, SKIPPED);
            case KeepRunningUntilFailure -> new Conversion(RUNNING, FAILURE, RUNNING, RUNNING);
            case FailureIsRunning -> new Conversion(SUCCESS, RUNNING, RUNNING, SKIPPED);
            case RunningIsFailure -> new Conversion(SUCCESS, FAILURE, FAILURE, SKIPPED);
            case RunningIsSuccess -> new Conversion(SUCCESS, FAILURE, SUCCESS, SKIPPED);
            case WaitForStatus -> new WaitForStatus();
            case Repeat -> new Rounds(SUCCESS, false);
            case RetryUntilSuccessful -> new Rounds(FAILURE, false);
            case RepeatEachTick -> new Rounds(SUCCESS, true);
            case RetryEachTick -> new Rounds(FAILURE, true);
            case RunOnce -> new RunOnce();
            case OneShot -> new OneShot();
            case Timeout -> new Timeout();
            case Deadline -> new Deadline();
            case Delay -> new Delay();
            case RateController -> new RateController();
            case HeldFor -> new HeldFor();
            case PauseWhile -> new PauseWhile();
            case Claim -> new ClaimBranch();
            case Count -> new Count();
            case StatusToBlackboard -> new StatusToBlackboard();
            case BlackboardToStatus -> new BlackboardToStatus();
            case AlwaysSuccess -> new Always(SUCCESS);
            case AlwaysFailure -> new Always(FAILURE);
            case AlwaysRunning -> new Always(RUNNING);
            case Scripted -> new Scripted();
            case TickCounter -> new TickCounter();
            case Sleep -> new Sleep.Millis();
            case WaitSeconds -> new Sleep.Seconds();
            case IsFresh -> new IsFresh();
            case SavePermanently -> new SavePermanently();
        };
    }
}
