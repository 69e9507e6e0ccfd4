package dev.tiller.pntos.simulator;

import java.util.Locale;

/**
 * How close some solutions came to the truth. With no solutions, every figure is NaN.
 *
 * @param solutions how many were compared
 * @param horizontalRmsM RMS horizontal error
 * @param horizontalMaxM the largest horizontal error
 * @param verticalRmsM RMS error of height
 * @param velocityRmsMps RMS length of the velocity error, over the solutions that have a velocity
 * @param headingRmsDeg RMS error of heading, over the solutions that claim to know it within 10°
 * @param inside99 the share of solutions whose horizontal error lies in their claimed 99% ellipse
 */
public record Score(
        int solutions,
        double horizontalRmsM,
        double horizontalMaxM,
        double verticalRmsM,
        double velocityRmsMps,
        double headingRmsDeg,
        double inside99) {
    /** Puts the figures in one line for a terminal. */
    public String summary() {
        if (solutions == 0) {
            return "no solution to compare with truth";
        }
        String heading = Double.isNaN(headingRmsDeg)
                ? "heading never known"
                : String.format(Locale.ROOT, "heading %.2f deg RMS", headingRmsDeg);
        return String.format(
                Locale.ROOT,
                "horizontal %.2f m RMS, %.2f m at worst; vertical %.2f m RMS; velocity %.3f m/s RMS; %s; "
                        + "%.0f%% of %d solutions inside their 99%% ellipse",
                horizontalRmsM,
                horizontalMaxM,
                verticalRmsM,
                velocityRmsMps,
                heading,
                100 * inside99,
                solutions);
    }
}
