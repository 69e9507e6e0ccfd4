package dev.tiller.pntos.navigation.alignment;

/** A direction clockwise from above, and how well it is known. */
record Angle(double rad, double sigmaRad) {
    /** Any direction is as likely as any other. */
    static final Angle UNKNOWN = new Angle(0, Math.PI);
}
