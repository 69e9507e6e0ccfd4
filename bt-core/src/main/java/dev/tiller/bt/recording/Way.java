package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityEvent;
import org.jspecify.annotations.Nullable;

/**
 * How a tick began: reads and results with nothing new in them. Ways branch from an empty one, and are made once, by the
 * tree's thread, so that the writer can keep what it worked out for each.
 */
final class Way {
    final int length;

    /** Belongs to the tree's thread. */
    boolean handedOver;

    /** Belongs to the writer. */
    Step.@Nullable Pattern pattern;

    private final Event last = new Event();
    private final @Nullable Way before;
    private final @Nullable Way alternative;
    private @Nullable Way newestNext;

    Way() {
        this(null);
    }

    private Way(@Nullable Way before) {
        this.before = before;
        alternative = before == null ? null : before.newestNext;
        length = before == null ? 0 : before.length + 1;
    }

    @SuppressWarnings("ReferenceEquality") // A key's path is one object, and a miss only costs time.
    Way afterRead(int node, ActivityEvent read) {
        String path = read.path();
        for (Way next = newestNext; next != null; next = next.alternative) {
            Event known = next.last;
            if (known.text == path
                    && known.node == node
                    && known.clientId == read.clientId()
                    && known.activity == read.type()) {
                return next;
            }
        }
        Way next = branch(Event.Kind.TREE_ACTIVITY, node);
        next.last.copy(read);
        return next;
    }

    @SuppressWarnings("ReferenceEquality") // A status's name is one object, and a miss only costs time.
    Way afterResult(int node, String status) {
        for (Way next = newestNext; next != null; next = next.alternative) {
            if (next.last.text == status && next.last.node == node) {
                return next;
            }
        }
        Way next = branch(Event.Kind.RESULT, node);
        next.last.text = status;
        return next;
    }

    private Way branch(Event.Kind kind, int node) {
        Way next = new Way(this);
        next.last.kind = kind;
        next.last.node = node;
        newestNext = next;
        return next;
    }

    /** First to last. */
    Event[] events() {
        Event[] events = new Event[length];
        for (Way way = this; way.before != null; way = way.before) {
            events[way.length - 1] = way.last;
        }
        return events;
    }
}
