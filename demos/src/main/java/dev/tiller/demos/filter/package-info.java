/**
 * The fusion engine and the inertial on their own, with no mission. Start at
 * {@link dev.tiller.demos.filter.HeightFilter}. Each demo runs on one thread.
 */
@NullMarked
package dev.tiller.demos.filter;

import org.jspecify.annotations.NullMarked;
