package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step read back, with its pattern unfolded and each activity's values filled in.
 *
 * @param clockNanos the mission clock's reading
 * @param nanos since the run's first message, and 0 before it
 * @param tick the tick that it is, or that it came after
 * @param status the root's, for a tick
 */
record Played(
        Kind kind,
        long clockNanos,
        long nanos,
        long tick,
        String status,
        String error,
        List<Act> activity,
        List<Result> results,
        List<News> news) {
    enum Kind {
        /** A value from before recording began. */
        INITIAL,
        BATCH,
        /** Activity of the tree's own outside a tick: building, pausing, pruning. */
        BY_TREE,
        TICK,
        HALT,
        PAUSE,
        RESUME,
        /** The tree has a new structure. */
        TREE,
        LOSS
    }

    /** A key, and what it holds at the point that reading has reached. */
    static final class Slot {
        final String path;
        final String type;
        final String unit;
        String origin = "";

        @Nullable
        Object value;

        Slot(String path, String type, String unit) {
            this.path = path;
            this.type = type;
            this.unit = unit;
        }
    }

    record Actor(int id, String name) {}

    record Act(
            Actor client,
            Slot key,
            ActivityType type,
            int node,
            @Nullable Object previous,
            @Nullable Object current) {}

    record Result(int node, String status) {}

    record News(int node, String reason) {}

    /** A node of the recorded tree; its id is its index. */
    record Part(int parent, String name, String type, String kind, String file, int line) {}
}
