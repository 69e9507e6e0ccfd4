/**
 * The standard preprocessors, which fit a sensor's messages to the platform before the filter sees them. Start at
 * {@link dev.tiller.pntos.navigation.preprocess.PreprocessorSettings}. A preprocessor serves one sensor, on one thread.
 */
@NullMarked
package dev.tiller.pntos.navigation.preprocess;

import org.jspecify.annotations.NullMarked;
