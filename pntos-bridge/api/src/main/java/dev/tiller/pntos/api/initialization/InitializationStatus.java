package dev.tiller.pntos.api.initialization;

/** How far an initialisation has come. */
public enum InitializationStatus {
    /** It has not started. */
    WAITING,
    /** It is gathering data and has no solution yet. */
    INITIALIZING_COARSE,
    /** It has a rough solution and is improving it. */
    INITIALIZING_FINE,
    /** Its solution is fit to start an inertial and a filter. */
    INITIALIZED_GOOD,
    /** It failed, and may start again. */
    INITIALIZATION_FAILED
}
