package dev.tiller.pntos.api.inertial;

/** Whether a series of solutions includes the corrections made during it. */
public enum InertialSolutionRangeType {
    /** Each solution is the best known, so the series may jump. */
    BEST_KNOWN,
    /** Corrections after the series' earliest time are left out, so it shows relative motion. */
    NO_UPDATES_WITHIN_RANGE
}
