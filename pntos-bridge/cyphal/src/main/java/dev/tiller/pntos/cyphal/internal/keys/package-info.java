/** The keys and values through which the leaves and the node meet, and nowhere else. All are immutable. */
@NullMarked
package dev.tiller.pntos.cyphal.internal.keys;

import org.jspecify.annotations.NullMarked;
