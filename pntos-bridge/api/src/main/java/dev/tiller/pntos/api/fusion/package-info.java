/**
 * Contracts for estimation. Start at {@link dev.tiller.pntos.api.fusion.StandardFusionEngine}: state blocks say how
 * states move, measurement processors how they are seen, and a strategy does the arithmetic. Vectors are matrices of
 * one column. An engine and its parts belong to one thread at a time.
 */
@NullMarked
package dev.tiller.pntos.api.fusion;

import org.jspecify.annotations.NullMarked;
