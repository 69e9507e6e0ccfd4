/**
 * The filter's states and what each sensor says about them. Start at {@link StandardModelsPlugin}; to write a processor
 * of your own, see {@link InertialErrors} for the states and {@link Motion} for what it is told before each message.
 * Blocks and processors belong to their engine's thread.
 */
@NullMarked
package dev.tiller.pntos.navigation.models;

import org.jspecify.annotations.NullMarked;
