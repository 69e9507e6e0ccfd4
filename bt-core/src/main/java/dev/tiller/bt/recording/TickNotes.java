package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityEvent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One tick's events, noted over those of the tick before. Most ticks only repeat it, and are then handed to the writer
 * as one event: passing every read between two processors' caches would be most of what recording costs.
 */
final class TickNotes {
    private Event[] events = {};
    private int size;
    private int sizeBefore = -1;
    private boolean same;

    void begin() {
        size = 0;
        same = true;
    }

    /** The writer has not seen the tick before, so the next cannot be told as a repeat. */
    void forget() {
        sizeBefore = -1;
    }

    @SuppressWarnings("ReferenceEquality") // A key's path is one object, and a miss only costs time.
    void activity(int node, ActivityEvent activity) {
        Event event = next();
        if (event.kind != Event.Kind.TREE_ACTIVITY
                || event.node != node
                || event.text != activity.path()
                || event.clientId != activity.clientId()
                || event.activity != activity.type()
                || Event.isChange(event.activity)) {
            same = false;
            event.kind = Event.Kind.TREE_ACTIVITY;
            event.node = node;
            event.copy(activity);
        }
    }

    void result(int node, String status, boolean news, @Nullable String reason) {
        Event event = next();
        same &= event.kind == Event.Kind.RESULT && event.node == node && event.text.equals(status) && reason == null;
        event.kind = Event.Kind.RESULT;
        event.node = node;
        event.text = status;
        event.number = news ? 1 : 0;
        event.detail = reason;
    }

    private Event next() {
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * size + 1);
            for (int i = size; i < events.length; i++) {
                events[i] = new Event();
            }
        }
        return events[size++];
    }

    void end(Journal journal, long nanos, long number, String status, @Nullable String error) {
        boolean repeats = same && size == sizeBefore;
        journal.addTick(
                events,
                repeats ? 0 : size,
                repeats ? Event.Kind.TICK_AGAIN : Event.Kind.TICK_END,
                nanos,
                number,
                status,
                error);
        sizeBefore = size;
    }
}
