package dev.tiller.bt;

import dev.tiller.blackboard.input.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The node types that a mission file may use. Immutable, and safe to share between threads. */
public final class Palette {
    private final Map<String, NodeType> types;

    private Palette(Map<String, NodeType> types) {
        this.types = types;
    }

    /** The standard nodes and those of every {@link NodeLibrary} that the calling thread's class loader can see. */
    public static Palette standard() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return load(context != null ? context : Palette.class.getClassLoader());
    }

    /**
     * The types of every {@link NodeLibrary} that a class loader can see.
     *
     * @throws InputException if a library cannot be loaded, or two of them use one id
     */
    public static Palette load(ClassLoader loader) {
        Map<String, NodeType> types = new HashMap<>();
        Map<String, String> owners = new HashMap<>();
        try {
            for (NodeLibrary library : ServiceLoader.load(NodeLibrary.class, loader)) {
                String owner = library.getClass().getName();
                for (NodeType type : library.types()) {
                    String other = owners.put(type.id(), owner);
                    if (other != null) {
                        throw new InputException(
                                owner + ": the node type " + type.id() + " is also in " + other + ". Rename one.");
                    }
                    types.put(type.id(), type);
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    "A node library cannot be loaded: " + e.getMessage()
                            + ". Check its META-INF/services file and that it has a public constructor.",
                    e);
        }
        return new Palette(types);
    }

    /** A palette that also has this type, in place of any with the same id. */
    public Palette with(NodeType type) {
        Map<String, NodeType> more = new HashMap<>(types);
        more.put(type.id(), type);
        return new Palette(more);
    }

    /** The type with exactly this id. */
    public Optional<NodeType> find(String id) {
        return Optional.ofNullable(types.get(id));
    }

    /** All types, sorted by id. */
    public List<NodeType> types() {
        return List.copyOf(new TreeMap<>(types).values());
    }

    /** The type that would make a node like this one; empty for lambdas and other unregistered nodes. */
    public Optional<NodeType> typeOf(Node node) {
        NodeType named = types.get(node.type());
        if (named != null && named.prototype().getClass() == node.getClass()) {
            return Optional.of(named);
        }
        return types().stream()
                .filter(type -> type.prototype().getClass() == node.getClass())
                .findFirst();
    }
}
