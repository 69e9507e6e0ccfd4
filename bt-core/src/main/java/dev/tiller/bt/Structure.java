package dev.tiller.bt;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Registration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which nodes a tree has: their order, their clients, their rival claims, and edits to them. */
final class Structure {
    /** Every client that belongs to the tree; the blackboard asks it about keys that only this tree may write. */
    final Set<Client> clients = ConcurrentHashMap.newKeySet();

    private final Tree tree;
    private final List<TreeBuilder.StandIn> standIns;
    private List<Node> nodes = List.of();
    private Node root;
    /** How many nodes have been wired and not yet numbered. */
    private int newcomers;

    Structure(Tree tree, Node root, List<TreeBuilder.StandIn> standIns) {
        this.tree = tree;
        this.root = root;
        this.standIns = standIns;
    }

    Node root() {
        return root;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Wires a branch without hanging it in yet, so that a faulty one changes nothing. */
    void prepare(Node top, @Nullable Node parent) {
        Assembly assembly = new Assembly(tree, clients);
        try {
            newcomers = assembly.wire(top, parent, Tree.MAX_NODES - nodes.size());
            admit(top);
        } catch (BuildException e) {
            // A first build keeps its clients: a checker goes on to look at their keys.
            if (!nodes.isEmpty()) {
                assembly.undo();
            }
            throw e;
        }
    }

    private void admit(Node node) {
        node.tree = tree;
        node.hooked = Lifecycle.hasHooks(node);
        for (int i = 0; i < standIns.size(); i++) {
            if (node.kind().isLeaf() && standIns.get(i).which().test(node)) {
                node.extras().standIn = standIns.get(i).behaviour().apply(node);
                node.hooked = false;
            }
        }
        for (Node child : node.children) {
            admit(child);
        }
    }

    /** Makes keys exclusive to the tree's clients, and returns the client that holds them, if any. */
    @Nullable
    Client reserve(List<String> paths) {
        if (paths.isEmpty()) {
            return null;
        }
        Client owner = tree.blackboard().client(tree.name());
        paths.forEach(path -> owner.registerExclusive(path, clients::contains));
        return owner;
    }

    /** Gives up exclusive keys. The clients stay, so that a closed tree can still be drawn with its variables. */
    void releaseKeys(@Nullable Client exclusiveOwner) {
        if (exclusiveOwner != null) {
            exclusiveOwner.unregister(false);
        }
        for (Node node : nodes) {
            for (Client client : node.clients) {
                for (Registration held : exclusives(client)) {
                    client.unregister(held.name(), false);
                }
            }
        }
    }

    private static List<Registration> exclusives(Client client) {
        return client.registrations().stream()
                .filter(held -> held.access() == Access.EXCLUSIVE_WRITE)
                .toList();
    }

    static void checkChildCount(Node parent, int count) {
        BuildFault fault = parent.childCountFault(count);
        if (fault == null && parent instanceof Control control) {
            String objection = control.objectionTo(count);
            fault = objection == null
                    ? null
                    : new BuildFault(parent, "child-count", objection, "Replace it as a whole.");
        }
        if (fault != null) {
            throw new BuildException(List.of(fault));
        }
    }

    void insert(Node parent, int index, Node child) {
        List<Node> children = new ArrayList<>(parent.children());
        children.add(index, child);
        parent.adopt(children);
        if (parent instanceof Control control
                && index <= control.position()
                && (control.isRunning() || control.position() > 0)) {
            control.moveTo(control.position() + 1);
        }
    }

    /** Takes a halted branch out, putting another in its place if there is one. */
    void exchange(Node old, @Nullable Node replacement) {
        Node parent = old.parent;
        if (parent == null) {
            root = Objects.requireNonNull(replacement);
            return;
        }
        List<Node> children = new ArrayList<>(parent.children());
        int index = children.indexOf(old);
        if (replacement != null) {
            children.set(index, replacement);
        } else {
            children.remove(index);
            if (parent instanceof Control control && index < control.position()) {
                control.moveTo(control.position() - 1);
            }
        }
        parent.adopt(children);
        old.parent = null;
    }

    /** Unregisters the clients of removed nodes, except those that a remaining node shares. */
    void forget(List<Node> removed) {
        Set<Client> leaving = new LinkedHashSet<>();
        for (Node node : removed) {
            node.tree = null;
            node.id = Node.OUTSIDE;
            leaving.addAll(node.clients);
        }
        nodes.forEach(node -> node.clients.forEach(leaving::remove));
        leaving.forEach(client -> client.unregister(false));
        clients.removeAll(leaving);
    }

    /** Numbers the nodes and introduces rival claims to each other. */
    void index() {
        // Sized at once: a list that grows this large is old to the collector, and keeps a dropped tree alive.
        List<Node> all = new ArrayList<>(nodes.size() + newcomers);
        newcomers = 0;
        number(root, all, new HashMap<>());
        nodes = Collections.unmodifiableList(all);
    }

    private static void number(Node node, List<Node> all, Map<String, List<Claim>> claims) {
        node.id = all.size();
        all.add(node);
        if (node.extras != null) {
            for (Claim claim : node.extras.claims) {
                claim.rivals = claims.computeIfAbsent(claim.resource, resource -> new ArrayList<>());
                claim.rivals.add(claim);
            }
        }
        for (Node child : node.children) {
            number(child, all, claims);
        }
    }

    void choosePaths(boolean serveAll) {
        for (Node node : nodes) {
            boolean plain = !serveAll && !node.hooked && (node.extras == null || !node.extras.affectsTicks());
            node.site = plain ? CallSites.of(node) : CallSites.NONE;
            node.started = !plain && node.isRunning();
        }
    }

    void keep(State state) {
        for (Node node : nodes) {
            boolean running = state.always(node.isRunning());
            if (running != node.isRunning()) {
                node.markRunning(running);
                node.setStatus(running ? Status.RUNNING : Status.IDLE);
                node.started = running && node.site == CallSites.NONE;
            }
        }
        for (Node node : nodes) {
            state.running = node.isRunning();
            if (!node.hasStandIn()) {
                node.keep(state);
            }
            if (node.extras != null) {
                node.extras.claims.forEach(claim -> claim.keep(state));
            }
        }
    }

    static List<Node> below(Node top) {
        List<Node> found = new ArrayList<>();
        collect(top, found);
        return found;
    }

    private static void collect(Node node, List<Node> found) {
        found.add(node);
        for (Node child : node.children) {
            collect(child, found);
        }
    }
}
