/**
 * A Cyphal node whose registers are the blackboard's keys, and leaves that manage other nodes. Start at {@link
 * dev.tiller.pntos.cyphal.CyphalPlugin}.
 *
 * @uses dev.tiller.pntos.cyphal.CyphalExtension to attach your own subjects and services to the node
 * @provides dev.tiller.bt.NodeLibrary the Cyphal leaves of XML missions
 * @provides dev.tiller.pntos.api.Plugin the plugin that runs the node, once it is configured
 */
module dev.tiller.pntos.cyphal {
    requires transitive dev.tiller.bt;
    requires transitive dev.tiller.pntos.api;
    requires com.fazecast.jSerialComm;

    exports dev.tiller.pntos.cyphal;
    exports dev.tiller.pntos.cyphal.dsdl;
    exports dev.tiller.pntos.cyphal.leaves;

    opens dev.tiller.pntos.cyphal to
            dev.tiller.blackboard;
    opens dev.tiller.pntos.cyphal.internal.keys to
            dev.tiller.blackboard;

    uses dev.tiller.pntos.cyphal.CyphalExtension;

    provides dev.tiller.bt.NodeLibrary with
            dev.tiller.pntos.cyphal.leaves.CyphalLeaves;
    provides dev.tiller.pntos.api.Plugin with
            dev.tiller.pntos.cyphal.CyphalPlugin;
}
