/**
 * The fusion engine on its own, with no mission and no inertial. Start at
 * {@link dev.tiller.demos.filter.HeightFilter}. It runs on one thread.
 */
@NullMarked
package dev.tiller.demos.filter;

import org.jspecify.annotations.NullMarked;
