/**
 * The controller, and the small plugins that every run has. Start at {@link StandardController}. One thread runs
 * everything: a message is screened, moves mission time, passes its sensor's preprocessors and reaches the
 * orchestration, and whatever falls due on the way (a tick, a solution) happens first. Mediators and {@link
 * StandardController#shutdownPlugin} may be called from any thread.
 */
@NullMarked
package dev.tiller.pntos.runtime.controller;

import org.jspecify.annotations.NullMarked;
