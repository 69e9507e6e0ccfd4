/**
 * The {@code tiller} command: argument parsing and printing, one file for each subcommand. Start at
 * {@code Tiller}. Results go to standard output, progress and logs to standard error.
 */
@NullMarked
package dev.tiller.cli;

import org.jspecify.annotations.NullMarked;
