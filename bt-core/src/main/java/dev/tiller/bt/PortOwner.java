package dev.tiller.bt;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.input.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Node} that deals with attributes and ports. A node declares each port once, as a field: {@code
 * private final RealInput speed = realInput("speed_mps", "Cruise speed.", 2.0);}. An input without a default must be
 * given; an output that is not given a key is discarded.
 */
public abstract class PortOwner {
    private @Nullable NodePort<?> firstPort;
    private Map<String, String> attributes = Map.of();

    PortOwner() {}

    /** Declares an input of any type that a key can hold, or an enumeration. */
    protected final <T> Input<T> input(String name, Class<T> type, String description) {
        return add(new Input<>(name, Key.of("/", type), description));
    }

    /** Declares a text input. */
    protected final Input<String> textInput(String name, String description) {
        return input(name, String.class, description);
    }

    /** Declares a text input with a default. */
    protected final Input<String> textInput(String name, String description, String byDefault) {
        return textInput(name, description).byDefault(byDefault);
    }

    /** Declares a list of texts, whose literal is written {@code a;b;c}. */
    protected final Input<List<String>> textListInput(String name, String description) {
        return add(new Input<>(name, Key.textList("/"), description)).parsedBy(PortOwner::split);
    }

    /** Declares a real input, read without boxing. */
    protected final RealInput realInput(String name, String description) {
        return add(new RealInput(name, description));
    }

    /** Declares a real input with a default. */
    protected final RealInput realInput(String name, String description, double byDefault) {
        return realInput(name, description).byDefault(Double.toString(byDefault));
    }

    /** Declares an integer input, read without boxing. */
    protected final IntegerInput integerInput(String name, String description) {
        return add(new IntegerInput(name, description));
    }

    /** Declares an integer input with a default. */
    protected final IntegerInput integerInput(String name, String description, long byDefault) {
        return integerInput(name, description).byDefault(Long.toString(byDefault));
    }

    /** Declares a boolean input, read without boxing. */
    protected final BooleanInput booleanInput(String name, String description) {
        return add(new BooleanInput(name, description));
    }

    /** Declares a boolean input with a default. */
    protected final BooleanInput booleanInput(String name, String description, boolean byDefault) {
        return booleanInput(name, description).byDefault(Boolean.toString(byDefault));
    }

    /** Declares an output of any type that a key can hold. */
    protected final <T> Output<T> output(String name, Class<T> type, String description) {
        return add(new Output<>(name, type, description));
    }

    /** Declares a real output, written without boxing. */
    protected final RealOutput realOutput(String name, String description) {
        return add(new RealOutput(name, description));
    }

    /** Declares an integer output, written without boxing. */
    protected final IntegerOutput integerOutput(String name, String description) {
        return add(new IntegerOutput(name, description));
    }

    /** Declares a boolean output, written without boxing. */
    protected final BooleanOutput booleanOutput(String name, String description) {
        return add(new BooleanOutput(name, description));
    }

    /** Declares a port that the engine does not bind: the node reads its text with {@link #attribute} when wired. */
    protected final void declare(Port port) {
        add(new RawPort(port));
    }

    /** An attribute's text, or else the default of the port of that name, or else null. */
    protected final @Nullable String attribute(String name) {
        String text = attributes.get(name);
        if (text != null) {
            return text;
        }
        NodePort<?> port = port(name);
        return port == null ? null : port.defaultText;
    }

    /** Whether attributes that are not ports are allowed, as on a subtree. Normally they are faults. */
    protected boolean acceptsAnyAttribute() {
        return false;
    }

    /** Its attributes as they were written, in order. */
    public final Map<String, String> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    /** Its ports, in the order declared. */
    public final List<Port> ports() {
        List<Port> ports = new ArrayList<>();
        for (NodePort<?> port = firstPort; port != null; port = port.next) {
            ports.add(port.describe());
        }
        return Collections.unmodifiableList(ports);
    }

    /** For each port that is bound to a key, that key's absolute path. Empty until the tree is built. */
    public final Map<String, String> boundKeys() {
        Map<String, String> paths = new LinkedHashMap<>();
        for (NodePort<?> port = firstPort; port != null; port = port.next) {
            if (port.path != null) {
                paths.put(port.name(), port.path);
            }
        }
        return paths;
    }

    final void putAttribute(String name, String text) {
        if (attributes.isEmpty()) {
            attributes = new LinkedHashMap<>(4);
        }
        attributes.put(name, Objects.requireNonNull(text));
    }

    final void bindPorts(Wiring wiring) {
        if (!attributes.isEmpty() && !acceptsAnyAttribute()) {
            for (String name : attributes.keySet()) {
                if (!name.startsWith("_") && port(name) == null) {
                    refuse(name, wiring);
                }
            }
        }
        for (NodePort<?> port = firstPort; port != null; port = port.next) {
            port.bind(attributes.get(port.name()), wiring);
        }
    }

    private void refuse(String attribute, Wiring wiring) {
        List<String> names = ports().stream().map(Port::name).toList();
        String mend = names.isEmpty()
                ? "It has none: remove the attribute."
                : (Names.suggestion(attribute, names) + " Its ports: " + String.join(", ", names) + ".").strip();
        wiring.fault("unknown-port", wiring.node().type() + " has no port called " + attribute + ".", mend);
    }

    private @Nullable NodePort<?> port(String name) {
        for (NodePort<?> port = firstPort; port != null; port = port.next) {
            if (port.name().equals(name)) {
                return port;
            }
        }
        return null;
    }

    private <P extends NodePort<?>> P add(P port) {
        if (port(port.name()) != null) {
            throw new IllegalArgumentException(
                    getClass().getName() + " declares the port " + port.name() + " twice. Rename one.");
        }
        NodePort<?> last = firstPort;
        while (last != null && last.next != null) {
            last = last.next;
        }
        if (last == null) {
            firstPort = port;
        } else {
            last.next = port;
        }
        return port;
    }

    private static List<String> split(String text) {
        return text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(";", -1)).map(String::strip).toList();
    }
}
