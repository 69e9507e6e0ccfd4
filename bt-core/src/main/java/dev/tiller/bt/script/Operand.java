package dev.tiller.bt.script;

import dev.tiller.bt.Port;
import dev.tiller.bt.Wiring;
import org.jspecify.annotations.Nullable;

/** An input port of no fixed type: literal text, or whatever its key holds. */
final class Operand {
    private final Value value = new Value();
    private final @Nullable Variable variable;
    private boolean present;

    Operand(String port, @Nullable String text, Wiring wiring, Scripting scripting) {
        boolean isKey = text != null && Port.keyIn(port, text) != null;
        variable = text != null && isKey
                ? Variable.named(port, text, wiring, scripting).forReading()
                : null;
        if (text != null && !isKey) {
            value.setText(text);
            present = true;
        }
    }

    /** The value now; null if the port was left out or its key has none. The register is this operand's own. */
    @Nullable
    Value read() {
        if (variable != null) {
            present = variable.read(value);
        }
        return last();
    }

    /** What {@link #read} last gave. */
    @Nullable
    Value last() {
        return present ? value : null;
    }

    /** Null for a literal. */
    @Nullable
    Variable variable() {
        return variable;
    }

    /** The key in braces, or the literal in quotes. */
    @Override
    public String toString() {
        return variable != null ? "{" + variable.path() + "}" : value.toString();
    }
}
