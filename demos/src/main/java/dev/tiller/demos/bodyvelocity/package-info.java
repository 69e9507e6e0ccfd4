/**
 * A user's own sensor, brought into the filter from a jar: velocity along the platform's axes, as a Doppler log or a
 * ground-speed camera measures it. Start at {@link dev.tiller.demos.bodyvelocity.BodyVelocityPlugin}. The run's thread
 * calls it.
 */
@NullMarked
package dev.tiller.demos.bodyvelocity;

import org.jspecify.annotations.NullMarked;
