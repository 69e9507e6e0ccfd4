/**
 * Proves things about a mission by ticking the real engine through every outcome of its leaves, timers and tests on
 * outside keys. Start at {@link dev.tiller.bt.explore.Explorer}. An explorer belongs to one thread.
 */
@NullMarked
package dev.tiller.bt.explore;

import org.jspecify.annotations.NullMarked;
