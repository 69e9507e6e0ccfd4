/**
 * For testing your own missions with any test framework. Start with {@link dev.tiller.bt.testing.MissionTester}. Use it
 * from the test's thread.
 */
@NullMarked
package dev.tiller.bt.testing;

import org.jspecify.annotations.NullMarked;
