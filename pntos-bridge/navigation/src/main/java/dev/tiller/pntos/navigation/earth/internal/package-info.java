/** The Earth's formulas, as the inertial and the models share them. Not for users. */
@NullMarked
package dev.tiller.pntos.navigation.earth.internal;

import org.jspecify.annotations.NullMarked;
