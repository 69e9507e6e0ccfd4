package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.ReadHandle;
import dev.tiller.pntos.runtime.orchestration.internal.Exclusion;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.List;

/** The operator's list of excluded sources, read again only when it was written. */
final class Exclusions {
    private final ReadHandle<List<String>> key;
    private long sequence = -1;
    private List<Exclusion> entries = List.of();

    Exclusions(Keys keys) {
        key = keys.texts(NavKey.EXCLUDE);
    }

    boolean contains(String source) {
        if (!key.exists()) {
            return false;
        }
        if (key.sequence() != sequence) {
            sequence = key.sequence();
            entries = key.get().stream().map(Exclusion::new).toList();
        }
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).covers(source)) {
                return true;
            }
        }
        return false;
    }
}
