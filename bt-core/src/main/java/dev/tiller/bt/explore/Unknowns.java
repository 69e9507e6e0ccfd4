package dev.tiller.bt.explore;

import dev.tiller.blackboard.Blackboard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which keys have a known value at the moment, and the saving and restoring of those values. */
final class Unknowns {
    private static final String WRITER = "explorer";

    private final Blackboard board;
    private final KeyRoles roles;
    private final Set<String> tracked;
    private final Set<String> unknownNow = new HashSet<>();

    Unknowns(Blackboard board, KeyRoles roles) {
        this.board = board;
        this.roles = roles;
        tracked = Set.copyOf(roles.tracked);
        for (String path : tracked) {
            if (roles.leafWritten.contains(path) && board.peek(path).isEmpty()) {
                unknownNow.add(path);
            }
        }
        letTimePass();
    }

    boolean isUnknown(String pathWithAttributes) {
        int dot = pathWithAttributes.indexOf('.');
        String path = dot < 0 ? pathWithAttributes : pathWithAttributes.substring(0, dot);
        return tracked.contains(path) ? unknownNow.contains(path) : !roles.constants.contains(path);
    }

    void assigned(String path, boolean unknown) {
        if (!unknown) {
            unknownNow.remove(path);
        } else if (tracked.contains(path)) {
            unknownNow.add(path);
        }
    }

    /** Between ticks, whatever comes from outside may have been written. */
    void letTimePass() {
        for (String path : roles.tracked) {
            if (roles.outside.contains(path)) {
                unknownNow.add(path);
            }
        }
    }

    /** Gives an unknown key a value, for a node that must read one. It stays unknown. */
    void suppose(String path, Object value) {
        board.restore(path, value, WRITER, 0);
    }

    List<Object> save() {
        List<Object> values = new ArrayList<>(roles.tracked.size());
        for (String path : roles.tracked) {
            values.add(
                    unknownNow.contains(path)
                            ? Snapshot.Blank.UNKNOWN
                            : board.peek(path).orElse(Snapshot.Blank.UNSET));
        }
        return values;
    }

    void restore(List<Object> values) {
        unknownNow.clear();
        for (int i = 0; i < values.size(); i++) {
            String path = roles.tracked.get(i);
            Object value = values.get(i);
            if (value == Snapshot.Blank.UNKNOWN) {
                unknownNow.add(path);
            }
            Object stored = value instanceof Snapshot.Blank ? Snapshot.Blank.UNSET : value;
            if (!board.peek(path).orElse(Snapshot.Blank.UNSET).equals(stored)) {
                board.restore(path, value instanceof Snapshot.Blank ? null : value, WRITER, 0);
            }
        }
    }
}
