package dev.tiller.blackboard.input;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user most likely meant. */
public final class Names {
    private static final int LONGEST_COMPARED = 200;

    private Names() {}

    /** The candidate closest in spelling, ignoring case, if it is close enough to be a slip. Ties go to the first. */
    public static Optional<String> nearest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Math.max(2, name.length() / 3) + 1;
        for (String candidate : candidates) {
            String folded = candidate.toLowerCase(Locale.ROOT);
            // A name that only lacks its ending, such as a unit, is as near as one slip.
            int distance = wanted.length() >= 3 && folded.startsWith(wanted + "_") ? 1 : bestDistance;
            if (Math.abs(folded.length() - wanted.length()) < distance) {
                distance = Math.min(distance, distance(wanted, folded));
            }
            if (distance < bestDistance && distance < Math.max(wanted.length(), folded.length())) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence to append to an error, with its leading space, or nothing if no candidate is near. */
    public static String suggestion(String name, Iterable<String> candidates) {
        return nearest(name, candidates)
                .map(near -> " Did you mean '" + near + "'?")
                .orElse("");
    }

    /** How many insertions, deletions, replacements and swaps of neighbours turn one name into the other. */
    public static int distance(String from, String to) {
        int[] twoBack = new int[to.length() + 1];
        int[] previous = new int[to.length() + 1];
        int[] row = new int[to.length() + 1];
        for (int j = 0; j <= to.length(); j++) {
            previous[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[to.length()];
    }
}
