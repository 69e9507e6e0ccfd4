package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.Access;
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
 * A leaf's handles on the navigation keys of one source. Taking a handle on somebody else's key also declares it on
 * their behalf, so that a mission can be checked and drawn with no plugin started.
 */
record Keys(Wiring wiring, String source) {
    /** For keys that belong to no source. */
    static Keys of(Wiring wiring) {
        return new Keys(wiring, "");
    }

    BooleanReader flag(NavKey key) {
        return wiring.client().booleanReader(read(key));
    }

    DoubleReader real(NavKey key) {
        return wiring.client().doubleReader(read(key));
    }

    LongReader count(NavKey key) {
        return wiring.client().longReader(read(key));
    }

    ReadHandle<String> text(NavKey key) {
        return wiring.client().reader(Key.of(read(key), String.class));
    }

    ReadHandle<List<String>> texts(NavKey key) {
        return wiring.client().reader(Key.textList(read(key)));
    }

    BooleanWriter flagWriter(NavKey key) {
        return wiring.client().booleanWriter(written(key));
    }

    DoubleWriter realWriter(NavKey key) {
        return wiring.client().doubleWriter(written(key));
    }

    WriteHandle<String> textWriter(NavKey key) {
        return wiring.client().writer(Key.of(written(key), String.class));
    }

    static String orElse(ReadHandle<String> text, String unset) {
        return text.exists() ? text.get() : unset;
    }

    /** Declares the key as the outside's to write, if it is. */
    String read(NavKey key) {
        return switch (key.writer()) {
            case ORCHESTRATION -> declared("orchestration", key, Access.WRITE);
            case OPERATOR -> declared("operator", key, Access.WRITE);
            case MISSION -> key.of(source).path();
        };
    }

    private String written(NavKey key) {
        return declared(
                key.group().startsWith(NavKey.RUN_INERTIAL.group()) ? "orchestration" : "operator", key, Access.READ);
    }

    private String declared(String party, NavKey key, Access access) {
        Key<?> typed = key.of(source);
        wiring.blackboard().declare(party, typed, access, key.unit(), key.description());
        return typed.path();
    }
}
