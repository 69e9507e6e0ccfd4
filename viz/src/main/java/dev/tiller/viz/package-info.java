/**
 * A tree and its variables, made visible. Start at {@link dev.tiller.viz.Picture} for text and Graphviz drawings, and
 * at {@link dev.tiller.viz.Report} for the page that plays a recording back.
 *
 * <p>Take a picture on the thread that ticks the tree, between ticks. From then on it is immutable, and any thread may
 * draw it.
 */
@NullMarked
package dev.tiller.viz;

import org.jspecify.annotations.NullMarked;
