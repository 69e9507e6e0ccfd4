/**
 * Tiller's end of the link to Cobra, whose protocol {@code docs/cobra.md} describes. Start at
 * {@link dev.tiller.app.internal.cobra.CobraLink}. It works on the run's thread; the blackboard may be written from any.
 */
@NullMarked
package dev.tiller.app.internal.cobra;

import org.jspecify.annotations.NullMarked;
