/**
 * Strapdown inertial navigation on WGS 84. Start at {@link dev.tiller.pntos.navigation.inertial.StrapdownInertial}. An
 * inertial belongs to one thread at a time.
 */
@NullMarked
package dev.tiller.pntos.navigation.inertial;

import org.jspecify.annotations.NullMarked;
