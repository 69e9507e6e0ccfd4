/**
 * The live view as a pntOS UI plugin: {@link dev.tiller.app.ui.LiveViewPlugin}. The thread that puts the run together
 * calls it; only {@code release} is for any thread.
 */
@NullMarked
package dev.tiller.app.ui;

import org.jspecify.annotations.NullMarked;
