package dev.tiller.blackboard;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Who is registered for one slot, and the rules that they brought: a fixed type and an exclusive writer. */
final class Users {
    @Nullable
    Class<?> type;

    @Nullable
    ValueType kind;

    private final Slot slot;
    private final Set<Link> links = new LinkedHashSet<>(2);
    private int typedLinks;
    private String declaredBy = "";
    private @Nullable Link owner;
    private @Nullable Predicate<Client> team;

    Users(Slot slot) {
        this.slot = slot;
    }

    /** Checks everything before it changes anything, so that a refused client holds nothing new. */
    void admit(Link link, Access access, @Nullable Class<?> wanted, @Nullable Predicate<Client> alsoAllowed) {
        if (access != Access.READ) {
            requireMayWrite(link.client, access == Access.EXCLUSIVE_WRITE, alsoAllowed);
        }
        if (wanted != null) {
            declare(link.client, wanted);
            typedLinks += link.type == null ? 1 : 0;
            link.type = wanted;
        }
        links.add(link);
        link.reads |= access == Access.READ;
        link.writes |= access != Access.READ;
        if (access == Access.EXCLUSIVE_WRITE) {
            link.exclusive = true;
            if (owner == null) {
                owner = link;
                team = alsoAllowed;
            }
        }
    }

    private void requireMayWrite(Client client, boolean exclusively, @Nullable Predicate<Client> alsoAllowed) {
        if (owner != null && !owner.client.equals(client) && (exclusively || team == null || !team.test(client))) {
            throw new WiringException("'%s' wants to write %s, but '%s' is its exclusive writer. %s"
                    .formatted(client.name(), slot.path, owner.client.name(), "Write another key, or only read it."));
        }
        if (exclusively && owner == null) {
            for (Client writer : writers()) {
                if (!writer.equals(client) && (alsoAllowed == null || !alsoAllowed.test(writer))) {
                    throw new WiringException("'%s' wants to be the only writer of %s, but '%s' writes it too. %s"
                            .formatted(client.name(), slot.path, writer.name(), "Give one of them another key."));
                }
            }
        }
    }

    private void declare(Client client, Class<?> wanted) {
        if (type != null && covers(wanted, type)) {
            return;
        }
        if (type != null && !covers(type, wanted)) {
            throw new WiringException("'%s' wants %s as %s, but '%s' declared it as %s. %s"
                    .formatted(
                            client.name(),
                            slot.path,
                            Values.typeName(wanted),
                            declaredBy,
                            Values.typeName(type),
                            "Use one type for both, or give one a different path."));
        }
        slot.group.store.layers.adapt(slot, wanted, client.name());
        type = wanted;
        kind = ValueType.ofClass(wanted);
        declaredBy = client.name();
        slot.reconsider();
    }

    /** Whether every value of the narrow type is one of the wide type too. */
    private static boolean covers(Class<?> wide, Class<?> narrow) {
        ValueType kind = ValueType.ofClass(wide);
        if (wide == narrow || kind != ValueType.ofClass(narrow)) {
            return wide == narrow;
        }
        return kind == ValueType.MESSAGE
                ? wide == Message.class || wide.isAssignableFrom(narrow)
                : wide == Long.class || wide == RealArray.class || kind == ValueType.REAL;
    }

    /** Whether an integer must be checked against a range smaller than 64 bits. */
    boolean isNarrow() {
        return kind == ValueType.INTEGER && type != Long.class;
    }

    void remove(Link link) {
        link.open = false;
        slot.group.store.gate.revoke();
        links.remove(link);
        if (link.equals(owner)) {
            owner = links.stream().filter(other -> other.exclusive).findFirst().orElse(null);
            team = null;
            slot.computeWith(null, null);
        }
        if (link.type != null && --typedLinks == 0) {
            type = null;
            kind = null;
            slot.reconsider();
        }
    }

    /** The check for writers who register nothing: plugins, peers and imports. */
    void requireNotExclusive(Client writer) {
        if (owner != null && (!owner.client.equals(writer) || slot.isComputed())) {
            slot.note(ActivityType.ACCESS_DENIED, writer);
            throw new AccessDeniedException("'%s' may not change %s: '%s' is its exclusive writer."
                    .formatted(writer.name(), slot.path, owner.client.name()));
        }
    }

    boolean isEmpty() {
        return links.isEmpty();
    }

    List<Client> readers() {
        return clients(link -> link.reads);
    }

    List<Client> writers() {
        return clients(link -> link.writes);
    }

    private List<Client> clients(Predicate<Link> chosen) {
        return links.stream().filter(chosen).map(link -> link.client).distinct().toList();
    }

    @Nullable
    Client exclusiveWriter() {
        return owner == null ? null : owner.client;
    }
}
