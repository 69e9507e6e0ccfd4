package dev.tiller.bt;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.WiringException;
import org.jspecify.annotations.Nullable;

/** What one node may ask for while its tree is built. Faults are collected, so that a user sees all of them at once. */
public final class Wiring {
    private final Node node;
    private final Assembly assembly;
    private @Nullable Client client;

    Wiring(Node node, Assembly assembly) {
        this.node = node;
        this.assembly = assembly;
    }

    /** The node being wired. */
    public Node node() {
        return node;
    }

    /** The tree's blackboard. */
    public Blackboard blackboard() {
        return assembly.tree.blackboard();
    }

    /** The node's own client, named after it. Its namespace is the root, so give it paths from {@link #path}. */
    public Client client() {
        if (client == null) {
            client = assembly.newClient(node.name());
            node.using(client);
        }
        return client;
    }

    /** The scope that the node is in. */
    public Scope scope() {
        return node.scope;
    }

    /** The absolute path that a key name has here: inside a subtree it may be private or remapped. */
    public String path(String key) {
        return node.scope.resolve(key);
    }

    /** Reports something wrong with the node; see {@link BuildFault} for the parts. The tree will not be built. */
    public void fault(String rule, String cause, String mend) {
        assembly.faults.add(new BuildFault(node, rule, cause, mend));
    }

    /** Puts a step off until every node is wired, when the types of all keys are known. */
    public void afterwards(Runnable step) {
        assembly.afterwards.add(() -> {
            try {
                step.run();
            } catch (RuntimeException e) {
                threw(e);
            }
        });
    }

    Workers workers() {
        return assembly.tree.workers;
    }

    void threw(RuntimeException e) {
        if (e instanceof WiringException refusal) {
            refused("", refusal);
        } else {
            fault("wiring", e.getMessage() != null ? e.getMessage() : e.toString(), "");
        }
    }

    void refused(String prefix, WiringException e) {
        String cause = String.valueOf(e.getMessage());
        String rule = "wiring";
        if (cause.contains("its exclusive writer") || cause.contains("the only writer")) {
            rule = "exclusive-key";
        } else if (cause.contains("declared it as") || cause.contains("cannot use")) {
            rule = "type-conflict";
        }
        fault(rule, prefix + cause, "");
    }
}
