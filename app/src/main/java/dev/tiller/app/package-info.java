/**
 * Puts a run together from a mission, a source of sensor data, plugins and output files. Start at {@link Run}. A run
 * takes place on the thread that executes it, and any thread may stop it.
 */
@NullMarked
package dev.tiller.app;

import org.jspecify.annotations.NullMarked;
