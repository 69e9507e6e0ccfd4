package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import java.util.List;
import java.util.ServiceLoader;

/** Puts the Cyphal leaves in the palette. From Java, make one with {@link NodeType#create} and fill its ports. */
public final class CyphalLeaves implements NodeLibrary {
    /** For {@link ServiceLoader}. */
    public CyphalLeaves() {}

    @Override
    public List<NodeType> types() {
        return List.of(
                NodeType.of(
                        "WaitForCyphalNode", "Runs until a node is online and operational.", WaitForCyphalNode::new),
                NodeType.of(
                        "IsCyphalNodeOnline",
                        "Whether a node is online and healthy enough, and has not restarted.",
                        IsCyphalNodeOnline::new),
                NodeType.of("ReadCyphalRegister", "Reads a register of another node.", ReadCyphalRegister::new),
                NodeType.of(
                        "WriteCyphalRegister",
                        "Writes a register of another node, and checks that it took the value.",
                        WriteCyphalRegister::new),
                NodeType.of(
                        "SendCyphalCommand",
                        "Sends a node a command, and waits for its answer.",
                        SendCyphalCommand::new),
                NodeType.of(
                        "RestartCyphalNode", "Tells a node to restart, and runs until it has.", RestartCyphalNode::new),
                NodeType.of(
                        "SetCyphalHeartbeat",
                        "Sets the health and mode that our own heartbeat shows.",
                        SetCyphalHeartbeat::new));
    }
}
