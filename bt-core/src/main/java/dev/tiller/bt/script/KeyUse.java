package dev.tiller.bt.script;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a script does to a key.
 *
 * @param key the name as written, without braces
 * @param effect what is done to it
 * @param certain false in a part that may be passed over, such as a branch of {@code ?:}
 * @param literal the Long, Double or String that is assigned, if the script spells it out
 */
public record KeyUse(
        String key,
        Effect effect,
        boolean certain,
        @Nullable Object literal) {
    /** The ways to use a key. {@code +=} and its kin are a read and then a change. */
    public enum Effect {
        /** Needs the key's value. */
        READ,
        /** Writes it with {@code :=}, whether or not it exists. */
        CREATE,
        /** Writes it, and needs it to exist. */
        CHANGE
    }
}
