/** What the pictures, the report and the live view share. Not for users. Any thread may call it. */
@NullMarked
package dev.tiller.viz.internal;

import org.jspecify.annotations.NullMarked;
