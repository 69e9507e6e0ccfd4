package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Port;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.script.ScriptNodes;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes one tree's nodes from checked elements, writing each subtree out where it is called. */
final class NodeMaker {
    static final List<String> SCRIPT_ATTRIBUTES = Stream.concat(
                    Stream.of(PreCondition.values()).map(PreCondition::attribute),
                    Stream.of(PostCondition.values()).map(PostCondition::attribute))
            .toList();

    private final Definitions definitions;
    private final Vocabulary vocabulary;
    private final Predicate<Element> leftOut;
    private final ScriptNodes scriptNodes;
    private final StandIns standIns = new StandIns();
    private final Map<String, NodeType> types = new HashMap<>();

    /** {@code leftOut} picks the elements that get a placeholder instead of their node. */
    NodeMaker(Definitions definitions, Vocabulary vocabulary, Scripting scripting, Predicate<Element> leftOut) {
        this.definitions = definitions;
        this.vocabulary = vocabulary;
        this.leftOut = leftOut;
        this.scriptNodes = new ScriptNodes(scripting);
        scriptNodes.types().forEach(type -> types.put(type.id(), type));
    }

    /** The ports in a subtree's model that a call neither gives nor remaps automatically. */
    static List<Port> portsLeftOut(Element call, Definitions definitions) {
        NodeModel model = definitions.models().get(call.word("ID"));
        String autoremap = call.word("_autoremap");
        if (model == null
                || model.kind() != Kind.SUBTREE
                || autoremap.equalsIgnoreCase("true")
                || autoremap.equals("1")) {
            return List.of();
        }
        return model.ports().stream()
                .filter(port -> call.attribute(port.name()) == null)
                .toList();
    }

    Node makeTree(Element tree) {
        return tree.children().size() == 1 ? make(tree.children().get(0)) : placeholder(tree);
    }

    private Node make(Element element) {
        if (leftOut.test(element)) {
            return describe(placeholder(element), element);
        }
        if (!element.tag().equals(Tags.SUBTREE)) {
            return describe(create(element, makeChildren(element)), element);
        }
        String id = element.word("ID");
        Node top = makeTree(Objects.requireNonNull(definitions.trees().get(id)));
        Node call = describe(scriptNodes.subTree(id, top), element);
        for (Port port : portsLeftOut(element, definitions)) {
            if (port.defaultValue() != null) {
                call.with(port.name(), port.defaultValue());
            }
        }
        return call;
    }

    private Node create(Element element, List<Node> children) {
        String id = Tags.typeOf(element);
        try {
            return type(id).create(children);
        } catch (InputException explained) {
            throw explained;
        } catch (RuntimeException thrown) {
            throw new InputException(
                    element.file() + ":" + element.line() + ": " + id + " threw while it was being made: " + thrown
                            + ". Mend its code; what can fail belongs in its setup.",
                    thrown);
        }
    }

    private Node placeholder(Element element) {
        return standIns.placeholder(element.label()).create(makeChildren(element));
    }

    private List<Node> makeChildren(Element element) {
        if (element.children().isEmpty()) {
            return List.of();
        }
        List<Node> children = new ArrayList<>(element.children().size());
        for (Element child : element.children()) {
            children.add(make(child));
        }
        return children;
    }

    private NodeType type(String id) {
        return types.computeIfAbsent(
                id,
                unused -> vocabulary
                        .standInFor(id)
                        .map(standIns::typeFor)
                        .or(() -> vocabulary.palette().find(id))
                        .orElseThrow());
    }

    private Node describe(Node node, Element element) {
        node.at(element.file(), element.line());
        for (int i = 0; i < element.attributeCount(); i++) {
            String name = element.attributeName(i);
            String value = element.attributeValue(i);
            if (name.equals("name")) {
                if (!value.isBlank()) {
                    node.named(value.strip());
                }
            } else if (name.startsWith("_")) {
                attachScript(node.with(name, value), name, value);
            } else if (!name.equals("ID") || Tags.kind(element.tag()) == null) {
                node.with(name, value);
            }
        }
        return node;
    }

    private void attachScript(Node node, String attribute, String code) {
        for (PreCondition kind : PreCondition.values()) {
            if (kind.attribute().equals(attribute)) {
                scriptNodes.guard(kind, code, node);
            }
        }
        for (PostCondition moment : PostCondition.values()) {
            if (moment.attribute().equals(attribute)) {
                scriptNodes.after(moment, code, node);
            }
        }
    }
}
