/**
 * One store of typed values with two faces. Start with {@link dev.tiller.blackboard.Blackboard}: behaviours ask it for
 * a {@link dev.tiller.blackboard.Client} and keep its handles, and pntOS plugins ask it for a
 * {@link dev.tiller.blackboard.Registry}. Any thread may call either face; a batch stays on the thread that started it.
 */
@NullMarked
package dev.tiller.blackboard;

import org.jspecify.annotations.NullMarked;
