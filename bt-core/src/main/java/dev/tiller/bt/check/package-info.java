/**
 * Finds a mission's faults from its structure and data flow, without ticking it. Start at {@link
 * dev.tiller.bt.check.Checker}. Check a tree on the thread that owns it, between ticks.
 */
@NullMarked
package dev.tiller.bt.check;

import org.jspecify.annotations.NullMarked;
