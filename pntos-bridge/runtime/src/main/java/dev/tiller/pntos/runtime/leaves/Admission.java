package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.blackboard.DoubleWriter;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import org.jspecify.annotations.Nullable;

/** One source's place in the filter: open while a leaf wants it, it is not known to be ill, and it is not excluded. */
final class Admission {
    private final String source;
    private final BooleanWriter fuse;
    private final DoubleWriter gate;
    private final @Nullable BooleanReader healthy;
    private final Exclusions exclusions;

    Admission(Wiring wiring, String source) {
        this.source = source;
        Keys keys = new Keys(wiring, source);
        fuse = keys.flagWriter(NavKey.FUSE);
        gate = keys.realWriter(NavKey.GATE);
        exclusions = new Exclusions(keys);
        healthy = source.equals("wheels") || source.equals("standstill") ? null : keys.flag(NavKey.HEALTHY);
    }

    /** Writes only what differs, and so also mends what a halted leaf of another branch wrote last. */
    void hold(double gateSigmas, boolean wanted) {
        boolean open = wanted && (healthy == null || healthy.orElse(true)) && !exclusions.contains(source);
        if (gate.orElse(Double.NaN) != gateSigmas) {
            gate.set(gateSigmas);
        }
        if (fuse.orElse(!open) != open) {
            fuse.set(open);
        }
    }

    void close() {
        fuse.set(false);
    }
}
