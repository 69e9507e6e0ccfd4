/**
 * BehaviorTree.CPP's script language, and the nodes that need scripts or keys of no fixed type. Start at {@link
 * dev.tiller.bt.script.Scripting}. A script is parsed and bound to its keys when the tree is built, and from then on
 * belongs to the thread that ticks the tree.
 */
@NullMarked
package dev.tiller.bt.script;

import org.jspecify.annotations.NullMarked;
