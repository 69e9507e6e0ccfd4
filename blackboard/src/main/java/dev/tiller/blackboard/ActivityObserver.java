package dev.tiller.blackboard;

/**
 * Hears all activity as it happens, in one order, on the acting thread. Calls never overlap. An observer must be quick
 * and must not call the blackboard; one that throws is reported and dropped.
 */
@FunctionalInterface
public interface ActivityObserver {
    /** One read, write or refusal. The event is reused: copy what you need before returning. */
    void onActivity(ActivityEvent event);

    /** A batch that had activity has ended, outside any tick. */
    default void onBatchEnd(String group) {}
}
