/** The keys through which the orchestration and the navigation leaves meet. Constants only; not for users. */
@NullMarked
package dev.tiller.pntos.runtime.orchestration.internal;

import org.jspecify.annotations.NullMarked;
