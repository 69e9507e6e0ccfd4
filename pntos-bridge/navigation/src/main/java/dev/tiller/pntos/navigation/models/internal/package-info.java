/** Immutable settings and calibration that the models share with alignment and orchestration. Not for users. */
@NullMarked
package dev.tiller.pntos.navigation.models.internal;

import org.jspecify.annotations.NullMarked;
