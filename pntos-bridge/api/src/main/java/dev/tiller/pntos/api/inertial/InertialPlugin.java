package dev.tiller.pntos.api.inertial;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.Plugin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes inertials. */
public interface InertialPlugin extends Plugin {
    /** Whether it makes inertials of this contract, such as {@link StandardInertialMechanization}. */
    boolean supportsInertial(Class<? extends CommonInertial> type);

    /**
     * Makes an inertial.
     *
     * @param <T> the contract wanted
     * @param type that contract's class
     * @param solution the alignment to start from
     * @param configGroup the registry group with the IMU's settings, or null for the defaults
     * @return empty if the type is not supported
     */
    <T extends CommonInertial> Optional<T> newInertial(Class<T> type, Message solution, @Nullable String configGroup);
}
