/**
 * File formats as plain data (maps, lists, text, numbers) and the state file, with no knowledge of the store. Not part
 * of the public interface. Each object belongs to one thread at a time.
 */
@NullMarked
package dev.tiller.blackboard.internal;

import org.jspecify.annotations.NullMarked;
