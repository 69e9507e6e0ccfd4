package dev.tiller.pntos.api.initialization;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Pva;
import org.jspecify.annotations.Nullable;

/**
 * Where an inertial may start.
 *
 * @param solution a message whose payload is a {@link Pva} with its covariance; null while there is none
 * @param inertialErrors the IMU's errors, as far as they are known
 * @param inertialErrorCovariance their covariance, in the order of their components; later ones may be left off
 * @param status how far the initialisation had come
 */
public record InitialInertialSolution(
        @Nullable Message solution,
        StandardInertialErrors inertialErrors,
        Covariance inertialErrorCovariance,
        InitializationStatus status) {}
