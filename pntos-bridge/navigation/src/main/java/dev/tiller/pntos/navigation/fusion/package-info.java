/**
 * The standard fusion engine and the extended Kalman filter under it. Start at
 * {@link dev.tiller.pntos.navigation.fusion.FusionEngine}. An engine belongs to one thread at a time.
 */
@NullMarked
package dev.tiller.pntos.navigation.fusion;

import org.jspecify.annotations.NullMarked;
