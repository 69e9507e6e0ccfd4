package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;

/**
 * Adds a user's own publishers, subscribers, clients and servers to the node of a run. Name the class in {@code
 * META-INF/services/dev.tiller.pntos.cyphal.CyphalExtension}, and give the jar to {@code --plugins}.
 */
public interface CyphalExtension {
    /** Called once, if and when the run joins a network. Exchange values with the mission through keys. */
    void attach(CyphalNode node, Blackboard blackboard);
}
