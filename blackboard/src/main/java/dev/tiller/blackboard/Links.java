package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One client's registered keys, by the absolute names that it knows them by. */
final class Links {
    private final Store store;
    private final Client client;
    private final boolean plugin;
    private final Map<String, Link> byName = new LinkedHashMap<>(4);
    private volatile boolean closed;

    Links(Store store, Client client, boolean plugin) {
        this.store = store;
        this.client = client;
        this.plugin = plugin;
    }

    KeyPath resolve(String name) {
        return KeyPath.parse(KeyPath.absolute(client.namespace(), name));
    }

    @Nullable
    Link find(String name) {
        return lookUp(resolve(name).toString());
    }

    private synchronized @Nullable Link lookUp(String absolute) {
        return byName.get(absolute);
    }

    synchronized List<Link> all() {
        return new ArrayList<>(byName.values());
    }

    Link register(
            String name,
            Access access,
            @Nullable Class<?> type,
            @Nullable String remapTo,
            @Nullable Predicate<Client> alsoAllowed) {
        if (closed) {
            throw new WiringException("'" + client.name() + "' was unregistered. Ask the blackboard for a new client.");
        }
        KeyPath own = resolve(name);
        String absolute = own.toString();
        Link known = lookUp(absolute);
        KeyPath target = remapTo == null ? own : resolve(remapTo);
        if (known != null && remapTo != null && !known.slot.path.equals(target.toString())) {
            throw new WiringException("'%s' already has %s at %s. Unregister it before remapping it to %s."
                    .formatted(client.name(), absolute, known.slot.path, target));
        }
        Group group = known == null ? store.group(target.group()) : known.slot.group;
        if (!plugin) {
            group.putBehindGate(client.name());
        }
        boolean locked = group.hold(client.name());
        try {
            Link link = lookUp(absolute);
            if (link == null) {
                link = new Link(client, absolute, group.slot(target.key()));
            }
            link.slot.users.admit(link, access, type == Object.class ? null : type, alsoAllowed);
            synchronized (this) {
                byName.put(absolute, link);
            }
            return link;
        } finally {
            group.release(locked);
        }
    }

    void unregister(Link link, boolean clear) {
        Slot slot = link.slot;
        boolean locked = slot.group.hold(client.name());
        try {
            synchronized (this) {
                if (!byName.remove(link.name, link)) {
                    return;
                }
            }
            slot.users.remove(link);
            if (clear && slot.users.isEmpty() && slot.kind != null) {
                slot.unset(client);
            }
        } finally {
            slot.group.release(locked);
        }
    }

    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }
}
