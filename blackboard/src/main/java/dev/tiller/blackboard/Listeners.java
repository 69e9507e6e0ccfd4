package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One group's subscriptions, and the changes that they have yet to hear of. */
final class Listeners {
    /** Listeners that write through clients are told of that in turn; a ring of them has to stop somewhere. */
    static final int MAX_ROUNDS = 100;

    private record Subscription(Client plugin, @Nullable String key, KeyListener listener) {}

    private record Call(Client plugin, KeyListener listener, boolean wholeGroup) {
        // Written out because linking a record's own costs a command 30 ms.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call that
                    && plugin.equals(that.plugin)
                    && listener.equals(that.listener)
                    && wholeGroup == that.wholeGroup;
        }

        @Override
        public int hashCode() {
            return listener.hashCode();
        }
    }

    private final Group group;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final List<Slot> changed = new ArrayList<>();

    Listeners(Group group) {
        this.group = group;
    }

    void add(Client plugin, @Nullable String key, KeyListener listener) {
        Subscription subscription = new Subscription(plugin, key, listener);
        if (!subscriptions.contains(subscription)) {
            subscriptions.add(subscription);
        }
    }

    boolean remove(@Nullable String key, KeyListener listener) {
        return subscriptions.removeIf(
                s -> Objects.equals(s.key(), key) && s.listener().equals(listener));
    }

    void note(Slot slot) {
        if (!slot.noted) {
            slot.noted = true;
            changed.add(slot);
        }
    }

    void tell() {
        for (int round = 0; !changed.isEmpty(); round++) {
            Map<Call, List<String>> calls = takeCalls();
            if (round == MAX_ROUNDS) {
                group.store.warn("Listeners of group '" + group.name + "' keep changing it. They were cut short.");
                return;
            }
            calls.forEach(this::call);
        }
    }

    private Map<Call, List<String>> takeCalls() {
        Map<Call, List<String>> calls = new LinkedHashMap<>();
        List<String> keys = changed.stream().map(slot -> slot.key).toList();
        changed.forEach(slot -> slot.noted = false);
        changed.clear();
        for (Subscription s : subscriptions) {
            if (s.key() == null) {
                calls.put(new Call(s.plugin(), s.listener(), true), keys);
            }
        }
        for (String key : keys) {
            for (Subscription s : subscriptions) {
                if (key.equals(s.key())) {
                    calls.computeIfAbsent(new Call(s.plugin(), s.listener(), false), c -> new ArrayList<>())
                            .add(key);
                }
            }
        }
        return calls;
    }

    private void call(Call call, List<String> keys) {
        Batch view = Batch.forListener(call.plugin(), group);
        try {
            call.listener().changed(group.name, List.copyOf(keys), view);
        } catch (RuntimeException | AssertionError | LinkageError e) {
            group.store.warn("A listener of '" + call.plugin().name() + "' on group '" + group.name + "' failed: " + e);
        } finally {
            view.expire();
        }
    }
}
