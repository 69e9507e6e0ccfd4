/**
 * Moves transfers over Cyphal/UDP, Cyphal/serial and loopback, one or several at once. Start at {@link Transport},
 * which belongs to the thread of its {@link EventLoop}. Each {@link Link} reads and writes on threads of its own.
 */
@NullMarked
package dev.tiller.pntos.cyphal.internal.transport;

import org.jspecify.annotations.NullMarked;
