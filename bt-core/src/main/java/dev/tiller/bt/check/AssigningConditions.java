package dev.tiller.bt.check;

import dev.tiller.bt.Node;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import dev.tiller.bt.script.KeyUse;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.List;

/** Finds conditions that end by assigning to a key that they never read: {@code x = 2} for {@code x == 2}. */
final class AssigningConditions {
    private AssigningConditions() {}

    static void check(Tree tree, Scripting scripting, List<Finding> findings) {
        for (Node node : tree.nodes()) {
            for (String attribute : conditionsOf(node)) {
                String code = node.attributes().get(attribute);
                List<KeyUse> uses = code == null ? List.of() : scripting.keyUses(code);
                if (endsInBlindAssignment(uses)) {
                    String cause = attribute + " assigns to "
                            + uses.get(uses.size() - 1).key() + ", and tests the value assigned";
                    findings.add(Finding.at(
                            node, "assignment-in-condition", Severity.WARNING, cause, "Write == to compare"));
                }
            }
        }
    }

    private static List<String> conditionsOf(Node node) {
        List<String> attributes = new ArrayList<>();
        for (PreCondition guard : node.guards()) {
            attributes.add(guard.attribute());
        }
        switch (Standard.typeOf(node)) {
            case "ScriptCondition" -> attributes.add("code");
            case "Precondition" -> attributes.add("if");
            default -> {}
        }
        return attributes;
    }

    private static boolean endsInBlindAssignment(List<KeyUse> uses) {
        if (uses.isEmpty()) {
            return false;
        }
        KeyUse last = uses.get(uses.size() - 1);
        return last.effect() == KeyUse.Effect.CHANGE
                && uses.stream()
                        .noneMatch(use ->
                                use.effect() == KeyUse.Effect.READ && use.key().equals(last.key()));
    }
}
