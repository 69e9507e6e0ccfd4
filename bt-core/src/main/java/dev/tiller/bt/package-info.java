/**
 * The behaviour-tree engine. Put nodes together with {@link dev.tiller.bt.nodes.Nodes}, write your own by extending
 * {@link dev.tiller.bt.Leaf} or {@link dev.tiller.bt.Condition}, and tick them through a {@link dev.tiller.bt.Tree} or
 * a {@link dev.tiller.bt.Runner}. A tree and its nodes belong to one thread at a time; other threads reach a mission
 * through its blackboard.
 */
@NullMarked
package dev.tiller.bt;

import org.jspecify.annotations.NullMarked;
