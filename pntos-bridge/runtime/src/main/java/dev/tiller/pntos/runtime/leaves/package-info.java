/**
 * The leaves that mode logic is written with. They read status keys and write command keys, and know no plugin, so the
 * same mission can steer another pntOS stack. Start at {@link NavigationLeaves}. Each leaf belongs to its tree's thread.
 */
@NullMarked
package dev.tiller.pntos.runtime.leaves;

import org.jspecify.annotations.NullMarked;
