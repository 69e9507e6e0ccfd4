package dev.tiller.bt.explore;

import java.util.Arrays;

/** Counts through every sequence of choices that one tick can make, as an odometer whose wheels appear when asked. */
final class Choices {
    private byte[] taken = new byte[64];
    private byte[] options = new byte[64];
    private int fixed;
    private int made;

    /** Starts on a sequence: the given choices, and after them always the first option. */
    void start(byte[] sequence) {
        taken = Arrays.copyOf(sequence, Math.max(sequence.length, taken.length));
        options = new byte[taken.length];
        fixed = sequence.length;
        made = 0;
    }

    int choose(int count) {
        if (made == taken.length) {
            taken = Arrays.copyOf(taken, 2 * made);
            options = Arrays.copyOf(options, 2 * made);
        }
        if (made >= fixed) {
            taken[made] = 0;
        }
        options[made] = (byte) count;
        return taken[made++];
    }

    /** Whether no earlier sequence began with the choices made so far. */
    boolean isOnNewGround() {
        return made >= fixed;
    }

    byte[] made() {
        return Arrays.copyOf(taken, made);
    }

    /** Moves to the next sequence; false after the last. */
    boolean advance() {
        fixed = made;
        made = 0;
        while (fixed > 0 && taken[fixed - 1] + 1 == options[fixed - 1]) {
            fixed--;
        }
        if (fixed > 0) {
            taken[fixed - 1]++;
        }
        return fixed > 0;
    }
}
