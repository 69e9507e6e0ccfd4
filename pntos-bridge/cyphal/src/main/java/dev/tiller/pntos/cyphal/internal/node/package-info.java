/**
 * Typed messages and calls ({@link Network}), and the standard functions of a node on top of them. Nothing here knows the
 * blackboard. Any thread may call in; listeners and servers run on the node's loop.
 */
@NullMarked
package dev.tiller.pntos.cyphal.internal.node;

import org.jspecify.annotations.NullMarked;
