/**
 * A running tree in the browser, with pause, single step, breakpoints and the operator's buttons. Start at {@link
 * dev.tiller.viz.live.LiveView}.
 *
 * <p>The server has threads of its own. The ticking thread waits for nothing but a pause that somebody asked for.
 */
@NullMarked
package dev.tiller.viz.live;

import org.jspecify.annotations.NullMarked;
