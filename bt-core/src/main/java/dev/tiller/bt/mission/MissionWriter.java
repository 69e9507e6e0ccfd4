package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Palette;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes a tree as a mission file that loads as the same tree, and that Groot2 can open. */
public final class MissionWriter {
    private static final String MAIN = "Main";

    private final Palette palette;
    // Equal subtrees are written once: this maps a subtree's ID and text to the ID that it has in the file.
    private final Map<List<String>, String> fileIds = new HashMap<>();
    private final Set<String> idsTaken = new HashSet<>(Set.of(MAIN));
    private final Map<String, String> trees = new LinkedHashMap<>();
    private final Map<String, NodeType> addedTypes = new TreeMap<>();
    // A node knows its own path only once it is in a built tree.
    private final Deque<String> path = new ArrayDeque<>();
    private final List<String> faults = new ArrayList<>();

    private MissionWriter(Palette palette) {
        this.palette = palette;
    }

    /**
     * The XML for a tree, built or not. A leaf is written as its type and attributes, so whatever it was given in
     * another way, such as through its constructor, is not in the file.
     *
     * @throws InputException naming every node that is not in the palette, or that has a lambda attached
     */
    public static String write(Node root, Palette palette) {
        MissionWriter writer = new MissionWriter(palette);
        String main = writer.body(root);
        if (!writer.faults.isEmpty()) {
            throw InputException.of(writer.faults);
        }
        XmlBuilder xml = XmlBuilder.file().attribute("main_tree_to_execute", MAIN);
        xml.open("BehaviorTree").attribute("ID", MAIN).insert(main).close();
        writer.trees.forEach((id, body) ->
                xml.open("BehaviorTree").attribute("ID", id).insert(body).close());
        if (!writer.addedTypes.isEmpty()) {
            PaletteWriter.addModels(writer.addedTypes.values(), xml);
        }
        return xml.close().toString();
    }

    private String body(Node top) {
        XmlBuilder xml = XmlBuilder.fragment();
        add(top, xml);
        return xml.toString();
    }

    private void add(Node node, XmlBuilder xml) {
        path.addLast(node.name());
        addElement(node, xml);
        path.removeLast();
    }

    private void addElement(Node node, XmlBuilder xml) {
        Optional<NodeType> type = palette.typeOf(node);
        if (type.isEmpty()) {
            faults.add(String.join("/", path)
                    + ": it is not a registered node type. Make it a class, and add it to the palette.");
            addChildren(node, xml);
            return;
        }
        // A claim made in Java becomes the decorator that does the same.
        List<String> claims = node.type().equals("Claim") ? List.of() : node.claims();
        for (String resource : claims) {
            xml.open("Claim").attribute("resource", resource);
            palette.find("Claim").ifPresent(this::noteType);
        }
        noteType(type.get());
        if (node.kind() == Kind.SUBTREE) {
            String id = define(node);
            describe(node, id, xml.open(Tags.SUBTREE).attribute("ID", id));
        } else {
            describe(node, type.get().id(), open(type.get(), xml));
            addChildren(node, xml);
        }
        xml.close();
        claims.forEach(resource -> xml.close());
    }

    private void addChildren(Node node, XmlBuilder xml) {
        for (Node child : node.children()) {
            add(child, xml);
        }
    }

    private static XmlBuilder open(NodeType type, XmlBuilder xml) {
        return XmlText.isName(type.id())
                ? xml.open(type.id())
                : xml.open(Tags.of(type.kind())).attribute("ID", type.id());
    }

    private void describe(Node node, String nameIfUnnamed, XmlBuilder xml) {
        if (!node.name().equals(nameIfUnnamed)) {
            xml.attribute("name", node.name());
        }
        node.attributes().forEach((name, text) -> {
            if (!XmlText.isName(name)) {
                faults.add(String.join("/", path) + ": '" + name + "' cannot be an XML attribute. Rename it.");
            } else if (!name.equals("ID")) {
                xml.attribute(name, text);
            }
        });
        Stream.concat(
                        node.guards().stream().map(PreCondition::attribute),
                        node.actions().stream().map(PostCondition::attribute))
                .filter(attribute -> !node.attributes().containsKey(attribute))
                .forEach(attribute ->
                        faults.add(String.join("/", path) + ": its " + attribute + " is a lambda. Make it a script."));
    }

    private String define(Node call) {
        String wanted = call.attributes().getOrDefault("ID", call.name());
        String body = body(call.children().get(0));
        return fileIds.computeIfAbsent(List.of(wanted, body), unused -> {
            String id = wanted;
            for (int count = 2; palette.find(id).isPresent() || !idsTaken.add(id); count++) {
                id = wanted + "_" + count;
            }
            trees.put(id, body);
            return id;
        });
    }

    private void noteType(NodeType type) {
        if (!PaletteWriter.isBuiltIn(type)) {
            addedTypes.put(type.id(), type);
        }
    }
}
