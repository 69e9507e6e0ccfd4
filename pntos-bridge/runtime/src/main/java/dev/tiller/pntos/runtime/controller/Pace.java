package dev.tiller.pntos.runtime.controller;

/**
 * What moves mission time.
 *
 * @param kind where the time comes from
 * @param speed for recorded input, seconds of mission time to a second of the wall clock; infinite for no waiting
 */
public record Pace(Kind kind, double speed) {
    /** Recorded input, as fast as it can be processed. */
    public static final Pace FULL_SPEED = recorded(Double.POSITIVE_INFINITY);
    /** Messages as they arrive. */
    public static final Pace LIVE = new Pace(Kind.LIVE, Double.POSITIVE_INFINITY);
    /** No sensors. */
    public static final Pace WALL_CLOCK = new Pace(Kind.WALL_CLOCK, Double.POSITIVE_INFINITY);

    /** Where mission time comes from. */
    public enum Kind {
        /** The messages alone. The run ends when the transports have delivered their input. */
        RECORDED,
        /** The messages, and the wall clock while they are silent. */
        LIVE,
        /** The wall clock alone. */
        WALL_CLOCK
    }

    /** Refuses a speed that is not above zero. */
    public Pace {
        if (!(speed > 0)) {
            throw new IllegalArgumentException("A speed must be above 0, and " + speed + " is not.");
        }
    }

    /** Recorded input, at this multiple of the speed at which it was recorded. */
    public static Pace recorded(double speed) {
        return new Pace(Kind.RECORDED, speed);
    }
}
