/**
 * What every reader of users' files shares: one error type ({@link dev.tiller.blackboard.input.InputException}), one
 * text decoder ({@link dev.tiller.blackboard.input.TextFiles}) and one way to suggest a name. Any thread may call it.
 */
@NullMarked
package dev.tiller.blackboard.input;

import org.jspecify.annotations.NullMarked;
