/**
 * The Earth's shape, gravity and air, and rotations as matrices. Start at
 * {@link dev.tiller.pntos.navigation.earth.Geodetic}. Nothing here has state, so any thread may call it.
 */
@NullMarked
package dev.tiller.pntos.navigation.earth;

import org.jspecify.annotations.NullMarked;
