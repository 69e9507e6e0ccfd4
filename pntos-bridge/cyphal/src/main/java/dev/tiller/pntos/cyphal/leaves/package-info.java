/**
 * The leaves with which a mission waits for, configures and watches other Cyphal nodes; {@link CyphalLeaves} lists them.
 * They reach the network only through keys, so a recorded run replays without one. They run on the tree's thread.
 */
@NullMarked
package dev.tiller.pntos.cyphal.leaves;

import org.jspecify.annotations.NullMarked;
