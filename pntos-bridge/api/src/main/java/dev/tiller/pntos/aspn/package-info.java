/**
 * The ASPN-23 measurements that Tiller reads and writes, as immutable values that any thread may hold. Start at
 * {@link dev.tiller.pntos.aspn.AspnMessage}. As in ASPN, a term that a sensor did not measure is NaN and has no row in
 * the covariance. ASPN's optional error models and integrity values are not kept.
 */
@NullMarked
package dev.tiller.pntos.aspn;

import org.jspecify.annotations.NullMarked;
