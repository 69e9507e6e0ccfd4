/**
 * Contracts for inertial navigation. Start at {@link dev.tiller.pntos.api.inertial.StandardInertialMechanization}. An
 * inertial belongs to one thread at a time; the values that it returns are immutable.
 */
@NullMarked
package dev.tiller.pntos.api.inertial;

import org.jspecify.annotations.NullMarked;
