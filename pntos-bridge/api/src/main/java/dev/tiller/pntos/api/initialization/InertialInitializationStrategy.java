package dev.tiller.pntos.api.initialization;

/** An alignment: finds the solution and sensor errors that an inertial starts from. */
public interface InertialInitializationStrategy extends CommonInitializationStrategy {
    /** Returns what is known so far, with the status that it was known at. */
    InitialInertialSolution solution();
}
