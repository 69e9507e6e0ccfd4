package dev.tiller.bt;

import dev.tiller.blackboard.WiringException;
import org.jspecify.annotations.Nullable;

/**
 * A port of one node. It is bound to a literal or a key when the tree is built, and usable from {@link Node#wire} on.
 *
 * @param <S> the kind of port, so that its modifiers can be chained where it is declared
 */
public abstract class NodePort<S extends NodePort<S>> {
    @Nullable
    String defaultText;

    @Nullable
    String path;

    boolean required;

    /** The port that its node declared after this one. A list would weigh more than the port. */
    @Nullable
    NodePort<?> next;

    private final String name;
    private final String description;

    NodePort(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** The name of its attribute. */
    public final String name() {
        return name;
    }

    /** Sets what stands in when the attribute is left out: a literal, or a key in braces. */
    public final S byDefault(String text) {
        defaultText = text;
        required = false;
        return self();
    }

    @SuppressWarnings("unchecked")
    final S self() {
        return (S) this;
    }

    final Port describe() {
        return new Port(name, direction(), type(), description, defaultText, required);
    }

    final void bind(@Nullable String written, Wiring wiring) {
        // Groot2 writes a port that was left blank as an empty attribute.
        String text = written == null || (written.isBlank() && !takesBlank()) ? defaultText : written;
        if (text == null) {
            if (required) {
                wiring.fault(
                        "missing-port",
                        wiring.node().type() + " needs " + name + ".",
                        ("Add " + name + "=\"...\". " + description).strip());
            }
            return;
        }
        String key = Port.keyIn(name, text);
        try {
            if (key == null) {
                bindLiteral(text);
            } else {
                path = wiring.path(key);
                bindKey(path, wiring);
            }
        } catch (WiringException e) {
            wiring.refused(name + ": ", e);
        } catch (RuntimeException e) {
            wiring.fault("bad-literal", name + "=\"" + text + "\": " + e.getMessage(), "");
        }
    }

    boolean takesBlank() {
        return false;
    }

    abstract Port.Direction direction();

    abstract Class<?> type();

    abstract void bindLiteral(String text);

    abstract void bindKey(String path, Wiring wiring);

    static IllegalArgumentException needsKey(String text) {
        return new IllegalArgumentException("this port takes a key. Write {" + text.strip() + "}.");
    }
}
