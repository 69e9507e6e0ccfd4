package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks and wires the nodes that are about to join a tree, collecting every fault. */
final class Assembly {
    final Tree tree;
    final List<BuildFault> faults = new ArrayList<>();
    final List<Runnable> afterwards = new ArrayList<>();
    private final List<Client> newClients = new ArrayList<>();
    private final Set<Client> treeClients;
    private int size;

    Assembly(Tree tree, Set<Client> treeClients) {
        this.tree = tree;
        this.treeClients = treeClients;
    }

    /**
     * Wires a branch that will hang below a parent, and returns how many nodes it has.
     *
     * @param room how many nodes the tree may still take
     */
    int wire(Node top, @Nullable Node parent, int room) {
        int depth = 1;
        for (Node above = parent; above != null; above = above.parent) {
            depth++;
        }
        gather(top, parent, depth, room);
        if (faults.isEmpty()) {
            wire(top, parent == null ? Scope.ROOT : parent.scopeBelow());
            for (int i = 0; i < afterwards.size(); i++) {
                afterwards.get(i).run();
            }
        }
        if (!faults.isEmpty()) {
            throw new BuildException(faults);
        }
        return size;
    }

    Client newClient(String name) {
        Client client = tree.blackboard().client(name);
        newClients.add(client);
        treeClients.add(client);
        return client;
    }

    /** After a failure in a live tree, leaves the blackboard's clients as they were. */
    void undo() {
        for (Client client : newClients) {
            client.unregister(false);
            treeClients.remove(client);
        }
    }

    private void gather(Node node, @Nullable Node parent, int depth, int room) {
        if (node.id != Node.UNUSED) {
            faults.add(new BuildFault(node, "wiring", "This node is used twice.", "Make a new one for each place."));
            return;
        }
        node.id = Node.OUTSIDE;
        node.parent = parent;
        size++;
        if (!node.clients.isEmpty()) {
            treeClients.addAll(node.clients);
        }
        if (depth > Tree.MAX_DEPTH) {
            throw limit(node, "The tree is more than " + Tree.MAX_DEPTH + " levels deep.", "Flatten it.");
        }
        if (size > room) {
            throw limit(node, "The tree has more than " + Tree.MAX_NODES + " nodes.", "Split the mission.");
        }
        for (Node child : node.children) {
            gather(child, node, depth + 1, room);
        }
    }

    private static BuildException limit(Node node, String cause, String mend) {
        return new BuildException(List.of(new BuildFault(node, "limit", cause, mend)));
    }

    private void wire(Node node, Scope scope) {
        node.scope = scope;
        Wiring wiring = new Wiring(node, this);
        int faultsBefore = faults.size();
        BuildFault childCount = node.childCountFault(node.children.length);
        if (childCount != null) {
            faults.add(childCount);
        }
        node.bindPorts(wiring);
        try {
            // A node's own wiring may rely on its ports and children, and would only repeat their faults.
            if (faults.size() == faultsBefore) {
                node.wire(wiring);
            }
            if (node.extras != null) {
                for (int i = 0; i < node.extras.wiringSteps.size(); i++) {
                    node.extras.wiringSteps.get(i).accept(wiring);
                }
            }
        } catch (RuntimeException e) {
            wiring.threw(e);
        }
        if (node instanceof Decorator decorator) {
            decorator.childScope = scope;
            try {
                decorator.childScope = decorator.scopeOfChildren(scope);
            } catch (RuntimeException e) {
                wiring.threw(e);
            }
        }
        for (Node child : node.children) {
            wire(child, node.scopeBelow());
        }
    }
}
