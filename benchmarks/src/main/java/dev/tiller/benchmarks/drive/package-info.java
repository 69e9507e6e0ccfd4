/** Makes the inputs of the whole-process benchmarks in {@code benchmarks/drive.py}. Start at {@link SimulatedLog}. */
@NullMarked
package dev.tiller.benchmarks.drive;

import org.jspecify.annotations.NullMarked;
