package dev.tiller.blackboard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one client may do with one slot, under one name. It changes only while the slot's group is held. */
final class Link {
    final Client client;
    final String name;
    final Slot slot;

    boolean reads;
    boolean writes;
    boolean exclusive;
    boolean required;

    @Nullable
    Class<?> type;

    /** False once unregistered, which disarms the handles that were made from it. */
    boolean open = true;

    Link(Client client, String name, Slot slot) {
        this.client = client;
        this.name = name;
        this.slot = slot;
    }

    boolean has(Access access) {
        return switch (access) {
            case READ -> reads;
            case WRITE -> writes && !exclusive;
            case EXCLUSIVE_WRITE -> exclusive;
        };
    }

    void describe(List<Registration> into) {
        if (reads) {
            into.add(new Registration(name, slot.path, Access.READ, required, type));
        }
        if (writes) {
            Access access = exclusive ? Access.EXCLUSIVE_WRITE : Access.WRITE;
            into.add(new Registration(name, slot.path, access, required, type));
        }
    }
}
