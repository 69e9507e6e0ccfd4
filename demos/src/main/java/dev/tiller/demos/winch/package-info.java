/**
 * A user's own leaf, added to Tiller without touching its code. Start at {@link dev.tiller.demos.winch.WinchLeaves};
 * {@code missions/winch.xml} uses it. The leaf runs on the tree's thread.
 */
@NullMarked
package dev.tiller.demos.winch;

import org.jspecify.annotations.NullMarked;
