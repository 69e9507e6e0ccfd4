/**
 * The types of the standard {@code uavcan} namespace that the node speaks, each with its codec. All are immutable. Their
 * layouts follow OpenCyphal's public regulated data types.
 */
@NullMarked
package dev.tiller.pntos.cyphal.internal.uavcan;

import org.jspecify.annotations.NullMarked;
