package dev.tiller.pntos.api.initialization;

import java.util.Optional;

/** Finds the estimate and covariance that a state block starts from. */
public interface EwcInitializationStrategy extends CommonInitializationStrategy {
    /** Returns the belief so far; there is one whenever the status is fine or good. */
    Optional<InitialEstimateWithCovariance> solution();
}
