/**
 * Makes a blackboard a Cyphal node. A run joins a network through {@link CyphalPlugin} when the standard registers name
 * an interface; add your own ports with a {@link CyphalExtension}. A program of your own calls {@link CyphalNode#open}.
 * Any thread may call a node. Its listeners and servers run on its one thread, and must not block.
 */
@NullMarked
package dev.tiller.pntos.cyphal;

import org.jspecify.annotations.NullMarked;
