package dev.tiller.bt.mission;

import dev.tiller.bt.Kind;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Port;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * An entry of a {@code <TreeNodesModel>}: the ports of a subtree, or of a node whose code is elsewhere.
 *
 * @param foreignTypes by port name, the types that have no counterpart in Java, as the palette spells them
 */
record NodeModel(String id, Kind kind, List<Port> ports, Map<String, String> foreignTypes) {
    /** Empty if the entry is faulty, or is not a node's. */
    static Optional<NodeModel> read(Element entry, Faults faults) {
        Kind kind = Tags.kind(entry.tag());
        if (kind == null) {
            return Optional.empty();
        }
        if (entry.word("ID").isEmpty()) {
            faults.add("structure", entry, "the model has no ID", "Add ID=\"...\"");
            return Optional.empty();
        }
        List<Port> ports = new ArrayList<>();
        Map<String, String> foreignTypes = new HashMap<>();
        for (Element port : entry.children()) {
            Port.Direction direction = Tags.direction(port.tag());
            String name = port.word("name");
            if (direction == null) {
                continue;
            }
            if (!XmlText.isName(name) || ports.size() == Limits.ATTRIBUTES) {
                faults.add(
                        "structure",
                        port,
                        "a port needs a name that an attribute can have, and a model has " + Limits.ATTRIBUTES
                                + " ports at most",
                        "Write name=\"letters_and_digits\"");
            } else if (ports.stream().noneMatch(earlier -> earlier.name().equals(name))) {
                ports.add(portOf(port, direction));
                String type = PortTypes.plain(port.word("type"));
                if (!type.isEmpty() && PortTypes.parse(type) == Object.class) {
                    foreignTypes.put(name, type);
                }
            }
        }
        return Optional.of(new NodeModel(entry.word("ID"), kind, ports, foreignTypes));
    }

    private static Port portOf(Element port, Port.Direction direction) {
        String fallback = port.attribute("default");
        return new Port(
                port.word("name"),
                direction,
                PortTypes.parse(port.word("type")),
                Objects.requireNonNullElse(port.attribute("description"), port.text()),
                fallback == null || fallback.isEmpty() ? null : fallback,
                port.word("required").equals("true"));
    }

    /** Whether a real type can do this model's job: it is of the same kind and has all its ports. */
    boolean isMetBy(NodeType type) {
        List<String> names = type.ports().stream().map(Port::name).toList();
        return type.kind() == kind && ports.stream().allMatch(port -> names.contains(port.name()));
    }
}
