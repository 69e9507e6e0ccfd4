/**
 * The cost of a tick, beside gdx-ai, py_trees and a plain loop. {@link dev.tiller.benchmarks.tick.TickReport} runs it
 * all and judges the targets. Each subject belongs to one thread.
 */
@NullMarked
package dev.tiller.benchmarks.tick;

import org.jspecify.annotations.NullMarked;
