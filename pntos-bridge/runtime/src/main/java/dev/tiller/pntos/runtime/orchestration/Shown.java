package dev.tiller.pntos.runtime.orchestration;

/** Rounds values for status keys: digits that mean nothing only clutter displays and recordings. */
final class Shown {
    private Shown() {}

    /** To a thousandth. */
    static double brief(double value) {
        return Math.rint(value * 1e3) / 1e3;
    }

    /** Degrees to about a millimetre on the ground. */
    static double coordinate(double rad) {
        return Math.rint(Math.toDegrees(rad) * 1e8) / 1e8;
    }
}
