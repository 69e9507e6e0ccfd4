package dev.tiller.bt.script;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.UntypedHandle;
import dev.tiller.blackboard.ValueType;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key of no fixed type, as scripts and script nodes see it: values pass through registers, unboxed. */
final class Variable {
    private final Client client;
    private final String path;
    private final @Nullable Oracle oracle;
    private final @Nullable Node owner;
    private @Nullable UntypedHandle reader;
    private @Nullable UntypedHandle writer;
    private @Nullable Value lastRead;
    private long lastReadIn;
    private boolean boundToPort;

    Variable(Client client, String path, @Nullable Oracle oracle, @Nullable Node owner) {
        this.client = client;
        this.path = path;
        this.oracle = oracle;
        this.owner = owner;
    }

    /** The key that a port names, with or without braces. */
    static Variable named(String port, String text, Wiring wiring, Scripting scripting) {
        String key = Objects.requireNonNullElse(Port.keyIn(port, text), text.strip());
        return new Variable(wiring.client(), wiring.path(key), scripting.oracle(), wiring.node());
    }

    Variable forReading() {
        if (reader == null) {
            reader = client.untypedReader(path);
        }
        return this;
    }

    Variable forWriting() {
        if (writer == null) {
            writer = client.untypedWriter(path);
        }
        return this;
    }

    String path() {
        return path;
    }

    UntypedHandle handle() {
        return reader != null ? reader : Objects.requireNonNull(writer);
    }

    boolean isUnknown() {
        return oracle != null && oracle.isUnknown(path);
    }

    /** Asks the oracle a question about this key, which must be unknown. */
    boolean guess(String question) {
        // Each node remembers its own position, so two nodes never ask the same question.
        String asker = owner == null ? "" : " for node " + owner.id();
        return Objects.requireNonNull(oracle).decide("{" + path + "}" + question + asker);
    }

    /** Whether {@code =} may write it. As in BehaviorTree.CPP, a port creates its key before it has a value. */
    boolean exists() {
        if (boundToPort || handle().exists() || handle().declaredType() != null || isUnknown()) {
            return true;
        }
        Node root = owner;
        while (root != null && root.parent() != null) {
            root = root.parent();
        }
        boundToPort = root != null && isBoundBelow(root);
        return boundToPort;
    }

    private boolean isBoundBelow(Node node) {
        return node.boundKeys().containsValue(path) || node.children().stream().anyMatch(this::isBoundBelow);
    }

    /** False, leaving the register alone, if the key has no value. */
    boolean read(Value into) {
        if (isUnknown()) {
            into.setUnknown();
            return true;
        }
        UntypedHandle handle = handle();
        ValueType type = handle.type();
        if (type == null) {
            return false;
        }
        switch (type) {
            case INTEGER -> into.setInteger(handle.getLong());
            case REAL -> into.setReal(handle.getDouble());
            case BOOLEAN -> into.setBoolean(handle.getBoolean());
            case TEXT -> into.setText(handle.getText());
            default -> into.setObject(handle.get());
        }
        return true;
    }

    /** Gives the register the kind of the key's number or text; false if it has neither, or a declared type. */
    boolean takeFreeKind(Value into) {
        ValueType type = handle().declaredType() == null && !isUnknown() ? handle().type() : null;
        if (type == ValueType.INTEGER) {
            into.setInteger(0);
        } else if (type == ValueType.REAL) {
            into.setReal(0);
        } else if (type == ValueType.BOOLEAN) {
            into.setBoolean(false);
        } else if (type == ValueType.TEXT) {
            into.setText("");
        } else {
            return false;
        }
        return true;
    }

    /** Stores a value, and leaves in the register what the key's declared type made of it. */
    void write(Value value) {
        if (oracle != null) {
            oracle.assigned(path, value.isUnknown());
        }
        if (value.isUnknown()) {
            return;
        }
        UntypedHandle handle = Objects.requireNonNull(writer);
        Class<?> declared = handle.declaredType();
        if (declared != null && declared.isEnum() && value.isNumber()) {
            value.setObject(constant(declared, value));
        }
        switch (value.type()) {
            case INTEGER -> handle.setLong(value.integer());
            case REAL -> handle.setDouble(value.real());
            case BOOLEAN -> handle.setBoolean(value.integer() == 1);
            default -> handle.set(value.boxed());
        }
        if (declared != null) {
            takeStoredForm(handle, value);
        }
    }

    void unset() {
        if (oracle != null) {
            oracle.assigned(path, false);
        }
        Objects.requireNonNull(writer).unset();
    }

    private static void takeStoredForm(UntypedHandle handle, Value value) {
        ValueType stored = handle.type();
        if (value.isNumber() && stored == ValueType.REAL) {
            value.setReal(value.real());
        } else if (value.isNumber() && (stored == ValueType.INTEGER || stored == ValueType.BOOLEAN)) {
            value.setInteger(value.integer());
        } else {
            value.setObject(Objects.requireNonNull(handle.peek()));
        }
    }

    private Object constant(Class<?> enumeration, Value ordinal) {
        Object[] constants = enumeration.getEnumConstants();
        if (!ordinal.isWhole() || ordinal.integer() < 0 || ordinal.integer() >= constants.length) {
            throw new ScriptException(
                    path + " is a " + enumeration.getSimpleName() + ", and " + ordinal + " is none of its constants",
                    "Assign one by name");
        }
        return constants[(int) ordinal.integer()];
    }

    ScriptException missing() {
        return new ScriptException(
                path + " has no value",
                "Write it first, configure it, or remap it on the SubTree; put 'quotes' around text");
    }

    void remember(Value value, long evaluation) {
        if (lastRead == null) {
            lastRead = new Value();
        }
        lastRead.set(value);
        lastReadIn = evaluation;
    }

    @Nullable
    Value remembered(long evaluation) {
        return lastReadIn == evaluation ? lastRead : null;
    }
}
