package dev.tiller.pntos.api.initialization;

/** What the platform must do for an initialisation to go on. */
public enum InitializationMotionNeeded {
    /** It must stand still. */
    NO_MOTION,
    /** It must move. */
    MOTION_NEEDED,
    /** Either will do. */
    ANY_MOTION
}
