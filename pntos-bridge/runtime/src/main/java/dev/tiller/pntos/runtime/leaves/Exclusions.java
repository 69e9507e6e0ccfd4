package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.ReadHandle;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.List;
import java.util.Locale;

/** The operator's list of excluded sources, read again only when it was written. */
final class Exclusions {
    private final ReadHandle<List<String>> key;
    private long sequence = -1;
    private List<String> names = List.of();

    Exclusions(Keys keys) {
        key = keys.texts(NavKey.EXCLUDE);
    }

    /** A name covers the sources that begin with it and an underscore, so {@code gnss} is position and velocity. */
    boolean contains(String source) {
        if (!key.exists()) {
            return false;
        }
        if (key.sequence() != sequence) {
            sequence = key.sequence();
            names = key.get().stream()
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .toList();
        }
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (source.regionMatches(true, 0, name, 0, name.length())
                    && (source.length() == name.length() || source.charAt(name.length()) == '_')) {
                return true;
            }
        }
        return false;
    }
}
