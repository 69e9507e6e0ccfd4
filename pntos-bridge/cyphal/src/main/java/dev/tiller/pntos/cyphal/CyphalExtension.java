package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;

/**
 * Adds a user's own publishers, subscribers, clients and servers to the node of a run. Name the class in {@code
 * META-INF/services/dev.tiller.pntos.cyphal.CyphalExtension}, and give the jar to {@code --plugins}.
 */
public interface CyphalExtension {
    /** Called once, when the run joins a network; {@code tiller check} calls it with a node that never sends or receives. Exchange values with the mission through keys. */
    void attach(CyphalNode node, Blackboard blackboard);
}
