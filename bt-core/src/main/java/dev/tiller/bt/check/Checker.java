package dev.tiller.bt.check;

import dev.tiller.bt.Scope;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionException;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Checks a built tree: {@code assertEquals(List.of(), new Checker().check(tree))}.
 *
 * <p>A key counts as written from outside if it is one of the inputs, has a value on the tree's blackboard, or has a
 * writer there that is not in the tree: a plugin's declaration or another client. So configure the blackboard first.
 */
public final class Checker {
    private final List<String> inputs;

    /** A checker that is told of no inputs. */
    public Checker() {
        this(List.of());
    }

    /** A checker that takes these keys, such as {@code goal} or {@code /operator/pause}, to come from outside. */
    public Checker(Collection<String> inputs) {
        this.inputs = inputs.stream().map(Scope.ROOT::resolve).toList();
    }

    /** The findings on a tree that was put together in Java, in the order of its nodes for each rule. */
    public List<Finding> check(Tree tree) {
        return check(tree, new Scripting());
    }

    /** As {@link #check(Tree)}, for a tree whose scripts use enumerations. */
    public List<Finding> check(Tree tree, Scripting scripting) {
        return Finding.inReadingOrder(analyse(tree, scripting, new Keys(tree, inputs, List.of()), Severity.ERROR));
    }

    /** The findings on a mission and a tree built from it, by file and line. */
    public List<Finding> check(Mission mission, Tree tree) {
        List<String> given = new ArrayList<>(inputs);
        given.addAll(mission.inputs());
        // Another program's missions get their keys from that program, of which nothing is known unless it is said.
        Severity unwritten = mission.hasDeclaredNodes() && given.isEmpty() ? Severity.WARNING : Severity.ERROR;
        List<Finding> findings =
                analyse(tree, mission.scripting(), new Keys(tree, given, mission.outputs()), unwritten);
        findings.addAll(mission.warnings());
        return Finding.inReadingOrder(findings);
    }

    /**
     * For use before a run: gives the warnings.
     *
     * @throws MissionException with the errors, if there are any
     */
    public List<Finding> requireSound(Mission mission, Tree tree) {
        List<Finding> findings = check(mission, tree);
        List<Finding> errors = findings.stream().filter(Finding::isError).toList();
        if (!errors.isEmpty()) {
            throw new MissionException(errors);
        }
        return findings;
    }

    private static List<Finding> analyse(Tree tree, Scripting scripting, Keys keys, Severity unwritten) {
        List<Finding> findings = new ArrayList<>();
        Touches touches = new Touches(tree, scripting, keys);
        new FlowAnalysis(touches, scripting, findings).walkTree(tree.root());
        new KeyRules(keys, unwritten, findings).check();
        ScriptRules.check(touches.scripts(), scripting, findings);
        AssigningConditions.check(tree, scripting, findings);
        DecimalCommas.check(tree, findings);
        SimilarKeys.check(keys, findings);
        new ParallelRules(touches, findings).check(tree);
        return findings;
    }
}
