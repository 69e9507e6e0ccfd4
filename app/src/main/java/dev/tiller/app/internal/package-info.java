/** Work that only the command line asks for, on any thread. It is not exported, and may change in any version. */
@NullMarked
package dev.tiller.app.internal;

import org.jspecify.annotations.NullMarked;
