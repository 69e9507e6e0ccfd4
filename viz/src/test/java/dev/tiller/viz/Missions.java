package dev.tiller.viz;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.TickClock;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import java.util.List;
import java.util.Map;

/** Trees that the tests draw, record and watch. */
public final class Missions {
    /** Names that mean something to Graphviz, to graphviz-java, to XML or to a browser. */
    static final List<String> AWKWARD_NAMES = List.of(
            "a\\Gb \\N \\n \\\\",
            "say \"hi\" 'there'",
            "<&> &lt; ]]> <b>",
            "</script><img src=x>",
            "port:n -> {a|b};",
            "fontname='+x+';",
            "caf\u00e9 \u822a\u6cd5",
            "twin",
            "twin");

    private Missions() {}

    /** Drives while {@code /battery} is above 20 and the operator has not called it home; else charges. */
    public static Tree patrol(TickClock clock) {
        Tree tree = of(clock, """
                <BehaviorTree ID="Patrol">
                  <ReactiveFallback name="stay charged">
                    <ReactiveSequence name="patrol">
                      <ScriptCondition name="battery is good" code="battery > 20"/>
                      <ScriptCondition name="not recalled" code="!{/operator/recall}"/>
                      <SubTree ID="Work" name="drive" label="driving" job="{task}"/>
                    </ReactiveSequence>
                    <SubTree ID="Work" name="charge" label="charging" job="{task}"/>
                  </ReactiveFallback>
                </BehaviorTree>
                <BehaviorTree ID="Work">
                  <Sequence name="steps">
                    <Script name="announce" code="job := label"/>
                    <AlwaysRunning name="work"/>
                  </Sequence>
                </BehaviorTree>
                """);
        set(tree, "/battery", 90.0);
        set(tree, "/operator/recall", false);
        return tree;
    }

    /** A sequence of leaves with the awkward names. */
    static Tree awkward(TickClock clock) {
        StringBuilder leaves = new StringBuilder();
        for (String name : AWKWARD_NAMES) {
            leaves.append("<AlwaysSuccess name=\"").append(Literal.html(name)).append("\"/>");
        }
        return of(clock, "<BehaviorTree ID=\"Awkward\"><Sequence>" + leaves + "</Sequence></BehaviorTree>");
    }

    /** 501 nodes: fifty branches of nine scripts, each counting in a key of its own. */
    static Tree large(TickClock clock) {
        StringBuilder xml = new StringBuilder("<BehaviorTree ID=\"Large\"><Sequence name=\"all\">");
        for (int branch = 0; branch < 50; branch++) {
            xml.append("<Sequence name=\"branch ").append(branch).append("\">");
            for (int leaf = 0; leaf < 9; leaf++) {
                String name = "step_" + branch + "_" + leaf;
                xml.append("<Script name=\"" + name + "\" code=\"" + name + " := " + leaf + "\"/>");
            }
            xml.append("</Sequence>");
        }
        return of(clock, xml + "</Sequence></BehaviorTree>");
    }

    /** Writes as a plugin would, from outside the tree. */
    public static void set(Tree tree, String path, Object value) {
        tree.blackboard().setAll("sensor", Map.of(path, value), false);
    }

    /** The first of these trees, on a new blackboard. */
    static Tree of(TickClock clock, String trees) {
        String main = trees.split("\"", 3)[1];
        String xml = "<root BTCPP_format=\"4\" main_tree_to_execute=\"" + main + "\">" + trees + "</root>";
        return new MissionLoader().load("test.xml", xml).build(new Blackboard(), clock);
    }
}
