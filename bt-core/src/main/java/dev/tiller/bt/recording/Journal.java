package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bounded queue between those who act and the thread that writes. Any thread may add; one takes. */
final class Journal {
    /** A run of events that is filled or drained as a whole. */
    static final class Page {
        final List<Event> events = new ArrayList<>();
        int size;

        /** The events in ways that the writer has not had before: they take its time and memory as others do. */
        private int inNewWays;

        int load() {
            return size + inNewWays;
        }

        Event next() {
            if (size == events.size()) {
                events.add(new Event());
            }
            return events.get(size++);
        }
    }

    private static final int WORTH_WAKING = 4096;
    private static final int FAR_BEHIND = 4 * WORTH_WAKING;
    private static final int FULL = 16 * WORTH_WAKING;
    private static final long LONGEST_SLEEP_MILLIS = 200;

    private final boolean lossless;
    private final Event discarded = new Event();
    private final Map<String, Event> changedWhileLosing = new LinkedHashMap<>();
    private Page filling = new Page();
    private long lost;
    private boolean writerWoken;
    private boolean closed;

    Journal(boolean lossless) {
        this.lossless = lossless;
    }

    /** Adds what must not be lost however far behind the writer is, because later lines depend on it. */
    synchronized void addDefinition(Event.Kind kind, long nanos, @Nullable Object detail) {
        Event event = filling.next();
        event.kind = kind;
        event.nanos = nanos;
        event.detail = detail;
    }

    synchronized void add(Event.Kind kind, long nanos, long number, int node, String text, @Nullable Object detail) {
        Event event = claim(kind);
        event.nanos = nanos;
        event.number = number;
        event.node = node;
        event.text = text;
        event.detail = detail;
    }

    synchronized void add(Event.Kind kind, int node, ActivityEvent activity) {
        Event event = claim(kind);
        if (event == discarded && Event.isChange(activity.type())) {
            event = changedWhileLosing.computeIfAbsent(activity.path(), path -> new Event());
        }
        event.node = node;
        event.copy(activity);
    }

    /** Adds a tick's way, its further events and its end, all or none. */
    synchronized void addTick(
            Way way, Event[] events, int count, long nanos, long number, String status, @Nullable String error) {
        if (isLosing()) {
            lost += way.length + count + 1;
            for (int i = 0; i < count; i++) {
                if (events[i].kind == Event.Kind.TREE_ACTIVITY && Event.isChange(events[i].activity)) {
                    changedWhileLosing
                            .computeIfAbsent(events[i].text, path -> new Event())
                            .copy(events[i]);
                }
            }
            return;
        }
        filling.inNewWays += way.handedOver ? 0 : way.length;
        Event first = next();
        first.kind = Event.Kind.WAY;
        first.detail = way;
        for (int i = 0; i < count; i++) {
            next().copy(events[i]);
        }
        Event last = next();
        last.kind = Event.Kind.TICK_END;
        last.nanos = nanos;
        last.number = number;
        last.text = status;
        last.detail = error;
    }

    private boolean isLosing() {
        return closed || lost > 0 || (!lossless && filling.load() >= FULL);
    }

    private Event next() {
        if (!writerWoken && filling.load() >= WORTH_WAKING) {
            writerWoken = true;
            notifyAll();
        }
        return filling.next();
    }

    private Event claim(Event.Kind kind) {
        if (isLosing()) {
            lost++;
            return discarded;
        }
        Event event = next();
        event.kind = kind;
        return event;
    }

    /**
     * Ends a stretch of loss, if there is room again or no choice. Call it only between the tree's steps.
     *
     * @return whether one was ended
     */
    synchronized boolean recover(long nanos, boolean evenIfFull) {
        if (lost == 0 || (filling.load() >= FAR_BEHIND && !evenIfFull)) {
            return false;
        }
        addDefinition(Event.Kind.LOSS, nanos, lost);
        for (Event change : changedWhileLosing.values()) {
            change.kind = Event.Kind.OUTSIDE_ACTIVITY;
            filling.events.add(filling.size++, change);
        }
        addDefinition(Event.Kind.BATCH_END, nanos, null);
        changedWhileLosing.clear();
        lost = 0;
        return true;
    }

    /** Waits while the writer is far behind. */
    synchronized void awaitRoom() {
        try {
            while (filling.load() >= FAR_BEHIND && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Trades an empty page for what has gathered, after a short wait for more; null once closed and drained. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only hands over a shorter page.
    synchronized @Nullable Page exchange(Page drained) throws InterruptedException {
        if (filling.load() <= WORTH_WAKING && !closed) {
            wait(LONGEST_SLEEP_MILLIS);
        }
        Page full = filling;
        drained.size = 0;
        drained.inNewWays = 0;
        filling = drained;
        writerWoken = false;
        notifyAll();
        return closed && full.size == 0 ? null : full;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
