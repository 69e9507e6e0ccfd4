package dev.tiller.bt.check;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.bt.Node;
import dev.tiller.bt.Scope;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import dev.tiller.bt.script.Oracle;
import dev.tiller.bt.script.Script;
import dev.tiller.bt.script.ScriptException;
import dev.tiller.bt.script.Scripting;
import java.util.List;
import java.util.Map;

/** Finds scripts that fail whatever their keys hold, such as {@code speed * 'fast'}, by trying them on unknown keys. */
final class ScriptRules implements Oracle {
    private boolean answer;

    private ScriptRules() {}

    /** {@code scripts} maps each distinct script to the first node that has it. */
    static void check(Map<String, Node> scripts, Scripting scripting, List<Finding> findings) {
        ScriptRules rules = new ScriptRules();
        Scripting blind = scripting.withOracle(rules);
        try (Blackboard scratch = new Blackboard()) {
            Client client = scratch.client("check");
            scripts.forEach((code, node) -> {
                try {
                    rules.tryBothWays(blind.compile(code, client, Scope.ROOT));
                } catch (ScriptException fault) {
                    findings.add(Finding.at(node, "bad-literal", Severity.ERROR, fault.problem(), fault.remedy()));
                }
            });
        }
    }

    /** A fault in a branch that only one answer leads to may never be met. */
    private void tryBothWays(Script script) {
        try {
            answer = true;
            script.run();
        } catch (ScriptException perhaps) {
            answer = false;
            script.run();
        }
    }

    @Override
    public boolean isUnknown(String path) {
        return true;
    }

    @Override
    public boolean decide(String test) {
        return answer;
    }

    @Override
    public void assigned(String path, boolean unknown) {}
}
