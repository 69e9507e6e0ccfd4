package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.ReadHandle;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Locale;

/** The mode that the operator forces, however they spelt it. */
final class ForcedMode {
    private final ReadHandle<String> key;
    private long sequence = -1;
    private String name = "";

    ForcedMode(Keys keys) {
        key = keys.text(NavKey.FORCE_MODE);
    }

    /** Empty if the choice is the mission's. */
    String name() {
        if (!key.exists()) {
            return "";
        }
        if (key.sequence() != sequence) {
            sequence = key.sequence();
            String spelt = key.get().strip().toLowerCase(Locale.ROOT).replace('-', '_');
            name = spelt.equals("auto") ? "" : spelt;
        }
        return name;
    }

    long sequence() {
        return key.sequence();
    }

    long ageNanos() {
        return key.ageNanos();
    }
}
