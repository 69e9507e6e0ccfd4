package dev.tiller.bt;

import java.util.Arrays;

/**
 * Carries what a node remembers between ticks into {@link Tree#saveState()} and back. Each method returns the value to
 * go on with, so one line does both jobs: {@code count = state.whileRunning(count);}. A node must make the same calls
 * every time.
 */
public final class State {
    private final boolean restoring;
    private final long tickNumber;
    private int[] values;
    private int size;

    /** Whether the node being kept is running. */
    boolean running;

    private State(int[] values, boolean restoring, long tickNumber) {
        this.values = values;
        this.restoring = restoring;
        this.tickNumber = tickNumber;
    }

    static State saving(int expectedSize, long tickNumber) {
        return new State(new int[expectedSize], false, tickNumber);
    }

    static State restoring(int[] values, long tickNumber) {
        return new State(values, true, tickNumber);
    }

    /** The number of the tree's last tick. Restoring does not wind it back, so keep ages rather than numbers. */
    public long tickNumber() {
        return tickNumber;
    }

    /** Keeps a value that outlives the node's run. */
    public int always(int value) {
        if (restoring) {
            if (size == values.length) {
                throw new IllegalArgumentException("This state was saved from a tree of another shape.");
            }
            return values[size++];
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size + 1);
        }
        values[size++] = value;
        return value;
    }

    /** Keeps a flag that outlives the node's run. */
    public boolean always(boolean value) {
        return always(value ? 1 : 0) != 0;
    }

    /** Keeps a status that outlives the node's run. */
    public Status always(Status value) {
        return Node.STATUSES[always(value.ordinal())];
    }

    /** Keeps whether a timer that outlives the node's run is stopped, counting or expired. */
    public void always(Timer timer) {
        timer.keep(this, false);
    }

    /** Keeps a value that matters only while the node runs; otherwise it is kept as 0, so equal states look equal. */
    public int whileRunning(int value) {
        int kept = always(running ? value : 0);
        return restoring ? kept : value;
    }

    /** Keeps a flag that matters only while the node runs. */
    public boolean whileRunning(boolean value) {
        return whileRunning(value ? 1 : 0) != 0;
    }

    /** Keeps a timer that matters only while the node runs. */
    public void whileRunning(Timer timer) {
        timer.keep(this, true);
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
