/**
 * Writes down what a tree and its blackboard did, and reads it back. Attach a {@link
 * dev.tiller.bt.recording.Recorder} to a tree; open its file as a {@link dev.tiller.bt.recording.Recording} to list
 * the activity, ask why, or replay. A recorder is started and closed on the tree's thread and takes log messages from
 * any; a recording may be read from any thread.
 */
@NullMarked
package dev.tiller.bt.recording;

import org.jspecify.annotations.NullMarked;
