package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A tree's way to have the blackboard to itself for one tick. Between {@link #begin} and {@link #end}, on one thread,
 * keys change only by that thread's writes, and handles take no locks. Batches on groups that no client uses go on.
 */
public final class TickScope {
    private final Store store;
    private final Gate gate;
    private final String treeName;
    private String obstacle = "";

    TickScope(Store store, String treeName) {
        this.store = store;
        this.gate = store.gate;
        this.treeName = treeName;
    }

    /**
     * Starts a tick, whose number and mission time go into every stamp. Inside a tick, this joins it.
     *
     * @return false if open batches did not end within the limit: skip the tick and report {@link #obstacle}
     */
    public boolean begin(long tickNumber, long nanos) {
        if (gate.enter(treeName, tickNumber, nanos)) {
            return true;
        }
        String holders = store.groups.values().stream()
                .map(Group::obstacle)
                .filter(Objects::nonNull)
                .sorted()
                .collect(Collectors.joining(" and "));
        obstacle = "the blackboard is held by " + (holders.isEmpty() ? gate.tickHolder() : holders);
        return false;
    }

    /** Why {@link #begin} last failed, naming the holder. */
    public String obstacle() {
        return obstacle;
    }

    /** Tells listeners, sends the tick's saves on their way without waiting for them, and lets others in. */
    public void end() {
        if (!gate.inTick()) {
            throw new IllegalStateException("'" + treeName + "' ended a tick that this thread did not begin.");
        }
        if ((store.unsettled.isEmpty() && !store.saver.hasTickSaves()) || !gate.isOutermost()) {
            gate.leave();
        } else {
            settleAndLeave();
        }
    }

    private void settleAndLeave() {
        List<String> newGroups = new ArrayList<>();
        List<Group> groups = store.unsettled;
        try {
            int limit = groups.size() * Listeners.MAX_ROUNDS;
            for (int i = 0; i < groups.size() && i < limit; i++) {
                Group group = groups.get(i);
                group.tellListeners();
                group.unsettled = false;
                if (group.takeNews()) {
                    newGroups.add(group.name);
                }
            }
        } finally {
            groups.forEach(group -> group.unsettled = false);
            groups.clear();
            store.saver.sendTickSaves();
            gate.leave();
        }
        newGroups.forEach(store::announce);
    }
}
