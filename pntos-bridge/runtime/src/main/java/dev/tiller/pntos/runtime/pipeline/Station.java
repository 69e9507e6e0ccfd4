package dev.tiller.pntos.runtime.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One node's queue, counts and state, which outlive its {@link Worker}s. All stations of a pipeline share one monitor,
 * which the caller holds; nobody holds it while a node's own code runs.
 */
final class Station {
    /** One more try after a restart saves a capture from a passing fault; no more, or a bad one would block the rest. */
    private static final int TRIES = 2;

    final String name;
    final Callable<Stage> factory;
    final Object monitor;

    @Nullable
    Station next;

    private final NodeSettings settings;
    private final LongSupplier stopwatch;
    private final Deque<Capture> queue = new ArrayDeque<>();
    private @Nullable Capture inHand;
    private int triesOfInHand;
    private @Nullable Worker worker;
    private Phase phase = Phase.STOPPED;
    private boolean inputEnded;
    private boolean givenUp;
    private boolean forwarding;
    private int failuresInARow;
    private boolean calling;
    private long callStartNanos;
    private long processed;
    private long dropped;
    private long failures;
    private String lastError = "";

    Station(String name, NodeSettings settings, Callable<Stage> factory, Object monitor, LongSupplier stopwatch) {
        this.name = name;
        this.settings = settings;
        this.factory = factory;
        this.monitor = monitor;
        this.stopwatch = stopwatch;
    }

    void start() {
        inputEnded = false;
        givenUp = false;
        failuresInARow = 0;
        hire();
    }

    private void hire() {
        phase = Phase.STARTING;
        beginCall();
        worker = new Worker(this);
        worker.start();
    }

    /** Replaces a failed or stuck node with a new one, which goes on with the same queue. */
    void restart() {
        if (isOverdue()) {
            dismissStuckWorker();
            hire();
        } else if (phase == Phase.FAILED && worker == null && !givenUp) {
            hire();
        }
    }

    /** Whether a sender has to wait before it may {@link #accept}. */
    boolean makesSenderWait() {
        return settings.overflow() == NodeSettings.Overflow.WAIT && queue.size() >= settings.queue();
    }

    void accept(Capture capture) {
        boolean full = queue.size() >= settings.queue();
        if (inputEnded
                || phase == Phase.STOPPED
                || (full && settings.overflow() != NodeSettings.Overflow.DROP_OLDEST)) {
            dropped++;
            return;
        }
        if (full) {
            queue.removeFirst();
            dropped++;
        }
        queue.addLast(capture);
        monitor.notifyAll();
    }

    /** The word to shut down: nothing more will come. */
    void endInput() {
        inputEnded = true;
        monitor.notifyAll();
    }

    /** During a drain nobody else will: restarts a failed node, and gives up one that is stuck or will not open. */
    void keepDraining() {
        if (isOverdue()) {
            dismissStuckWorker();
            giveUp(Phase.STUCK);
        } else if (phase == Phase.FAILED && worker == null && !givenUp) {
            if (failuresInARow > TRIES) {
                giveUp(Phase.FAILED);
            } else {
                hire();
            }
        }
    }

    private void giveUp(Phase finalPhase) {
        long lost = depth();
        dropped += lost;
        lastError += lost == 0 ? "" : "; " + lost + " captures in its queue were given up";
        queue.clear();
        inHand = null;
        phase = finalPhase;
        givenUp = true;
        endInput();
        passTheWord();
    }

    private void dismissStuckWorker() {
        Objects.requireNonNull(worker).interrupt();
        worker = null;
        countFailure(overdueText());
    }

    boolean isOverdue() {
        return calling && stopwatch.getAsLong() - callStartNanos > settings.stuckAfterS() * 1e9;
    }

    private String overdueText() {
        return "one call took more than " + settings.stuckAfterS() + " s";
    }

    /** Whether it has no worker left. */
    boolean hasEnded() {
        return worker == null && (phase == Phase.STOPPED || givenUp);
    }

    /** Whether nothing here will change until somebody else acts. */
    boolean isSettled() {
        if (worker == null || isOverdue()) {
            return true;
        }
        boolean heldUp = forwarding && next != null && next.makesSenderWait();
        return heldUp || (!calling && depth() == 0 && !inputEnded);
    }

    Heartbeat heartbeat() {
        boolean overdue = isOverdue();
        Phase shown = overdue ? Phase.STUCK : phase == Phase.RUNNING && inputEnded ? Phase.DRAINING : phase;
        return new Heartbeat(name, shown, depth(), processed, dropped, failures, overdue ? overdueText() : lastError);
    }

    private long depth() {
        return queue.size() + (inHand == null ? 0L : 1L);
    }

    // What follows is the worker's side. A worker that was dismissed finds that it is no longer employed.

    boolean employs(Worker candidate) {
        return candidate.equals(worker);
    }

    void opened() {
        phase = Phase.RUNNING;
        endCall();
    }

    /** Waits for the next capture. Null means that the queue is drained and the next node has been told. */
    @Nullable
    Capture take() throws InterruptedException {
        while (depth() == 0 && !inputEnded) {
            monitor.wait();
        }
        if (inHand == null) {
            inHand = queue.pollFirst();
            triesOfInHand = 0;
        }
        if (inHand == null) {
            passTheWord();
        }
        triesOfInHand++;
        beginCall();
        return inHand;
    }

    void forward(Capture result) throws InterruptedException {
        endCall();
        forwarding = true;
        while (next != null && next.makesSenderWait()) {
            monitor.wait();
        }
        forwarding = false;
        if (next != null) {
            next.accept(result);
        }
        inHand = null;
        failuresInARow = 0;
        processed++;
        monitor.notifyAll();
    }

    /** The worker has cleaned up and is leaving, after a drain or with what its node threw. */
    void left(@Nullable Throwable failure, boolean drained) {
        worker = null;
        phase = failure == null ? Phase.STOPPED : Phase.FAILED;
        givenUp = drained && failure != null;
        if (failure != null) {
            countFailure(failure.toString());
        }
        endCall();
    }

    private void countFailure(String cause) {
        calling = false;
        failures++;
        failuresInARow++;
        lastError = inHand == null ? cause : "capture " + inHand.index() + ": " + cause;
        if (inHand != null && triesOfInHand >= TRIES) {
            inHand = null;
            failuresInARow = 0;
            dropped++;
        }
    }

    private void passTheWord() {
        if (next != null) {
            next.endInput();
        }
    }

    private void beginCall() {
        calling = true;
        callStartNanos = stopwatch.getAsLong();
        monitor.notifyAll();
    }

    private void endCall() {
        calling = false;
        monitor.notifyAll();
    }
}
