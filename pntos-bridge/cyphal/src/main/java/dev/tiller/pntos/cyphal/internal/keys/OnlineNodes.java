package dev.tiller.pntos.cyphal.internal.keys;

import java.util.List;
import java.util.Locale;

/**
 * The other nodes that are online. One value, so that a leaf can look for a node whose ID it learns only while running.
 *
 * @param members in the order of their node-IDs
 */
public record OnlineNodes(List<Member> members) {
    public OnlineNodes {
        members = List.copyOf(members);
    }

    /**
     * One of them.
     *
     * @param id its node-ID
     * @param name empty until it has said who it is
     * @param health from its last heartbeat
     * @param mode from its last heartbeat
     * @param restarts how often it has started again since it was first heard
     */
    public record Member(int id, String name, Health health, Mode mode, int restarts) {
        @Override
        public String toString() {
            return (id + " " + name).strip() + " (" + (health + ", " + mode).toLowerCase(Locale.ROOT) + ")";
        }
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
