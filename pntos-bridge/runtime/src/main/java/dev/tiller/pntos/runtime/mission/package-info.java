/**
 * A behaviour tree as a pntOS platform integration plugin. Start at {@link MissionPlugin}, which belongs to the run's
 * thread.
 */
@NullMarked
package dev.tiller.pntos.runtime.mission;

import org.jspecify.annotations.NullMarked;
