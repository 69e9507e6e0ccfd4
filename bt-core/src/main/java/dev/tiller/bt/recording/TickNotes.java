package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityEvent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One tick's events. Up to its first write or reason, which most ticks lack, they go to the writer as one {@link Way}:
 * passing every read between two processors' caches would be most of what recording costs.
 */
final class TickNotes {
    /** Besides room for a few of the longest, the ways that are kept add up to this many events. */
    private static final int KEPT_EVENTS = 1 << 14;

    private Way start = new Way();
    private Way way = start;
    private long keptEvents;
    private int longest;

    private Event[] events = {};
    private int size;

    void begin() {
        if (keptEvents > KEPT_EVENTS + 4L * longest) {
            forget();
        }
        way = start;
        size = 0;
    }

    /** Drops the known ways, as it must when nodes get other numbers or the writer may have missed some. */
    void forget() {
        start = new Way();
        keptEvents = 0;
        longest = 0;
    }

    void activity(int node, ActivityEvent activity) {
        if (size == 0 && !Event.isChange(activity.type())) {
            way = way.afterRead(node, activity);
        } else {
            next(Event.Kind.TREE_ACTIVITY, node).copy(activity);
        }
    }

    void result(int node, String status, boolean news, @Nullable String reason) {
        if (size == 0 && reason == null) {
            way = way.afterResult(node, status);
        } else {
            Event event = next(Event.Kind.RESULT, node);
            event.text = status;
            event.number = news ? 1 : 0;
            event.detail = reason;
        }
    }

    private Event next(Event.Kind kind, int node) {
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * size + 1);
            for (int i = size; i < events.length; i++) {
                events[i] = new Event();
            }
        }
        Event event = events[size++];
        event.kind = kind;
        event.node = node;
        return event;
    }

    void end(Journal journal, long nanos, long number, String status, @Nullable String error) {
        journal.addTick(way, events, size, nanos, number, status, error);
        if (!way.handedOver) {
            way.handedOver = true;
            keptEvents += way.length;
            longest = Math.max(longest, way.length);
        }
    }
}
