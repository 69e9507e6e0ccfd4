/**
 * Seeded drives with consistent sensors and known truth. Start at {@link dev.tiller.pntos.simulator.Scenario}: it joins
 * a {@link dev.tiller.pntos.simulator.Route}, sensor models and {@link dev.tiller.pntos.simulator.Fault}s. Times called
 * seconds count from the start of the drive. Scenarios and their parts are immutable; the rest belongs to one thread.
 */
@NullMarked
package dev.tiller.pntos.simulator;

import org.jspecify.annotations.NullMarked;
