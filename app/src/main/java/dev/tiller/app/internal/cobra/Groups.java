package dev.tiller.app.internal.cobra;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import java.util.List;

/**
 * The groups that are mirrored.
 *
 * @param patterns names, in which a final {@code *} stands for any ending
 */
record Groups(List<String> patterns) {
    boolean include(String group) {
        return patterns.stream()
                .anyMatch(pattern -> pattern.endsWith("*")
                        ? group.startsWith(pattern.substring(0, pattern.length() - 1))
                        : group.equals(pattern));
    }

    /** Tells the checker and the picture that Cobra may be the missing writer or reader of a key in these groups. */
    void declareFor(String plugin, Blackboard board) {
        for (KeyInfo key : board.keys()) {
            if (include(KeyPath.parse(key.path()).group())
                    && key.readers().isEmpty() != key.writers().isEmpty()) {
                Access access = key.writers().isEmpty() ? Access.WRITE : Access.READ;
                board.declare(plugin, Key.of(key.path(), Object.class), access, "", "Mirrored in Cobra's registry.");
            }
        }
    }
}
