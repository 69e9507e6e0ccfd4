/** A rover's mission written in Java, with leaves of its own. Start with {@code Patrol}. One thread ticks it. */
@NullMarked
package dev.tiller.demos.rover;

import org.jspecify.annotations.NullMarked;
