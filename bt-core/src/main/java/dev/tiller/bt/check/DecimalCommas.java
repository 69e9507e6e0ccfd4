package dev.tiller.bt.check;

import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import dev.tiller.bt.script.ScriptNodes;
import java.util.List;
import java.util.regex.Pattern;

/** Finds numbers written with a decimal comma where any text is allowed, so that nothing else would refuse them. */
final class DecimalCommas {
    private static final Pattern NUMBER = Pattern.compile("\\s*+[+-]?+\\d++,\\d++\\s*+");

    private DecimalCommas() {}

    static void check(Tree tree, List<Finding> findings) {
        for (Node node : tree.nodes()) {
            if (ScriptNodes.owns(node)) {
                node.attributes().forEach((name, text) -> {
                    if (NUMBER.matcher(text).matches()) {
                        String cause = name + "=\"" + text + "\" is text, not a number";
                        String mend =
                                "If a number is meant, write " + text.strip().replace(',', '.');
                        findings.add(Finding.at(node, "decimal-comma", Severity.WARNING, cause, mend));
                    }
                });
            }
        }
    }
}
