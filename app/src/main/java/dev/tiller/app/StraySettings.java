package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.input.Names;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds settings that nothing uses and that are a slip away from one that is used. A plugin refuses an unknown name in
 * its own group, but cannot see a misspelt group, and lets a saved value pass.
 */
final class StraySettings {
    private static final int LETTERS_PER_SLIP = 6;
    private static final int MOST_SLIPS = 2;
    /** Each is compared with every key in use, and a file may hold thousands. */
    private static final int MOST_COMPARED = 200;

    private StraySettings() {}

    static List<String> warnings(Blackboard board) {
        List<KeyInfo> keys = board.keys();
        List<String> used =
                keys.stream().filter(StraySettings::isUsed).map(KeyInfo::path).toList();
        return keys.stream()
                .filter(key ->
                        !isUsed(key) && key.origin() != null && key.origin().kind() != Origin.Kind.DEFAULT)
                .limit(MOST_COMPARED)
                .flatMap(key -> warning(key, used).stream())
                .toList();
    }

    private static Optional<String> warning(KeyInfo stray, List<String> used) {
        String path = stray.path();
        int slips = Math.min(MOST_SLIPS, path.length() / LETTERS_PER_SLIP);
        return Names.nearest(path, used)
                .filter(near -> Names.distance(path, near) <= slips)
                .map(near -> Objects.requireNonNull(stray.origin()).place() + ": nothing reads " + path
                        + ". Did you mean '" + near + "'?");
    }

    private static boolean isUsed(KeyInfo key) {
        return !key.readers().isEmpty() || !key.writers().isEmpty();
    }
}
