/**
 * The standard nodes: those of BehaviorTree.CPP, py_trees and Nav2, and a few of our own. From Java, start with the
 * static factories in {@link dev.tiller.bt.nodes.Nodes}; mission files get the same nodes from the palette. Nodes
 * belong to the thread that ticks their tree.
 */
@NullMarked
package dev.tiller.bt.nodes;

import org.jspecify.annotations.NullMarked;
