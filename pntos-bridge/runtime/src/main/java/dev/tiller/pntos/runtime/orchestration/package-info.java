/**
 * Runs alignment, the inertial and the filter on the mission's commands, and publishes what it measures. It decides
 * nothing that has a threshold of its own. Start at {@link StandardOrchestration}, which one thread at a time may call.
 */
@NullMarked
package dev.tiller.pntos.runtime.orchestration;

import org.jspecify.annotations.NullMarked;
