package dev.tiller.bt.check;

import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds branches of a parallel that write one key or claim one resource. */
final class ParallelRules {
    private final Touches touches;
    private final List<Finding> findings;

    ParallelRules(Touches touches, List<Finding> findings) {
        this.touches = touches;
        this.findings = findings;
    }

    void check(Tree tree) {
        for (Node node : tree.nodes()) {
            if (Standard.isParallel(node)) {
                compareBranches(node, this::keysWritten, "parallel-write", "writes ", "Give each branch its own key");
                compareBranches(
                        node,
                        Node::claims,
                        "parallel-claim",
                        "claims ",
                        "The later one halts the earlier: run them in turn, or claim above the parallel");
            }
        }
    }

    private List<String> keysWritten(Node node) {
        return touches.of(node).stream()
                .filter(Touch::writes)
                .map(touch -> touch.key().toString())
                .toList();
    }

    private void compareBranches(
            Node parallel, Function<Node, List<String>> namesOf, String rule, String verb, String mend) {
        Map<String, Node> earlier = new HashMap<>();
        for (Node branch : parallel.children()) {
            Map<String, Node> users = new LinkedHashMap<>();
            collect(branch, namesOf, users);
            users.forEach((name, user) -> {
                Node rival = earlier.putIfAbsent(name, user);
                if (rival != null) {
                    String cause = "it " + verb + name + ", and so does " + KeyRules.place(rival, user)
                            + ", in another branch of " + KeyRules.place(parallel, user);
                    findings.add(Finding.at(user, rule, Severity.WARNING, cause, mend));
                }
            });
        }
    }

    private static void collect(Node node, Function<Node, List<String>> namesOf, Map<String, Node> users) {
        for (String name : namesOf.apply(node)) {
            users.putIfAbsent(name, node);
        }
        for (Node child : node.children()) {
            collect(child, namesOf, users);
        }
    }
}
