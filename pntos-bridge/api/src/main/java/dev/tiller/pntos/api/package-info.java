/**
 * The pntOS plugin contracts. Start at {@link dev.tiller.pntos.api.Plugin}: a controller initialises each plugin with
 * a {@link dev.tiller.pntos.api.Mediator}, which is its only way to the rest of the system. Times are nanoseconds on
 * the sensors' clock. Any thread may call a mediator; the controller calls a plugin from one thread at a time.
 */
@NullMarked
package dev.tiller.pntos.api;

import org.jspecify.annotations.NullMarked;
