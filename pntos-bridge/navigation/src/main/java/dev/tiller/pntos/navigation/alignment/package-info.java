/**
 * Finds the attitude that an inertial starts from: level from gravity, heading from motion. Start at {@link
 * AlignmentPlugin}. A strategy belongs to one thread.
 */
@NullMarked
package dev.tiller.pntos.navigation.alignment;

import org.jspecify.annotations.NullMarked;
