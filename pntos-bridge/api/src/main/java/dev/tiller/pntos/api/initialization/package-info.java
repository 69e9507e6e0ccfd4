/**
 * Contracts for finding a first solution from sensor data. Start at
 * {@link dev.tiller.pntos.api.initialization.InertialInitializationStrategy}. A strategy belongs to one thread at a
 * time.
 */
@NullMarked
package dev.tiller.pntos.api.initialization;

import org.jspecify.annotations.NullMarked;
