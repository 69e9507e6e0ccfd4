package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.DoubleWriter;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.List;

/**
 * A leaf's handles on the navigation keys of one source. Taking a handle also declares the key, so that a mission can
 * be checked and drawn with no plugin started.
 */
record Keys(Wiring wiring, String source) {
    /** For keys that belong to no source. */
    static Keys of(Wiring wiring) {
        return new Keys(wiring, "");
    }

    BooleanReader flag(NavKey key) {
        return wiring.client().booleanReader(path(key));
    }

    DoubleReader real(NavKey key) {
        return wiring.client().doubleReader(path(key));
    }

    LongReader count(NavKey key) {
        return wiring.client().longReader(path(key));
    }

    ReadHandle<String> text(NavKey key) {
        return wiring.client().reader(Key.of(path(key), String.class));
    }

    ReadHandle<List<String>> texts(NavKey key) {
        return wiring.client().reader(Key.textList(path(key)));
    }

    BooleanWriter flagWriter(NavKey key) {
        return wiring.client().booleanWriter(path(key));
    }

    DoubleWriter realWriter(NavKey key) {
        return wiring.client().doubleWriter(path(key));
    }

    WriteHandle<String> textWriter(NavKey key) {
        return wiring.client().writer(Key.of(path(key), String.class));
    }

    static String orElse(ReadHandle<String> text, String unset) {
        return text.exists() ? text.get() : unset;
    }

    private String path(NavKey key) {
        key.declare(wiring.blackboard(), source);
        return key.of(source).path();
    }
}
