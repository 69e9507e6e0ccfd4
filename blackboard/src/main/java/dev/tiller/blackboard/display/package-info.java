/**
 * The blackboard as text, in py_trees' layouts. Start with {@link dev.tiller.blackboard.display.BlackboardDisplay}.
 * Any thread may call it.
 */
@NullMarked
package dev.tiller.blackboard.display;

import org.jspecify.annotations.NullMarked;
