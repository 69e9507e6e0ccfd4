/** Short example programs, each run by a test and quoted in the manual. Every one starts from its {@code main}. */
@NullMarked
package dev.tiller.demos;

import org.jspecify.annotations.NullMarked;
