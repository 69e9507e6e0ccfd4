/**
 * Behaviour trees on a blackboard: the engine, the standard nodes, XML missions, and the means to check, test, record
 * and replay them. Start at {@link dev.tiller.bt.Tree} or {@link dev.tiller.bt.mission.MissionLoader}.
 *
 * @uses dev.tiller.bt.NodeLibrary to offer your own node types to XML missions
 */
module dev.tiller.bt {
    requires transitive dev.tiller.blackboard;
    requires com.fasterxml.jackson.core;
    requires org.jgrapht.core;

    exports dev.tiller.bt;
    exports dev.tiller.bt.check;
    exports dev.tiller.bt.explore;
    exports dev.tiller.bt.mission;
    exports dev.tiller.bt.nodes;
    exports dev.tiller.bt.recording;
    exports dev.tiller.bt.script;
    exports dev.tiller.bt.testing;

    uses dev.tiller.bt.NodeLibrary;

    provides dev.tiller.bt.NodeLibrary with
            dev.tiller.bt.nodes.StandardNodes,
            dev.tiller.bt.script.ScriptNodes;
}
