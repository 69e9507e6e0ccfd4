package dev.tiller.viz;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Registration;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Copies what a picture needs out of a tree, which may then go on ticking. */
final class Snapshot {
    private final Blackboard board;
    private final boolean withState;
    private final Map<String, Variable> variables = new HashMap<>();

    private Snapshot(Blackboard board, boolean withState) {
        this.board = board;
        this.withState = withState;
    }

    static Figure of(Tree tree, boolean withState) {
        return new Snapshot(tree.blackboard(), withState).figure(tree.root());
    }

    private Figure figure(Node node) {
        List<Link> links = links(node);
        List<Figure> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(figure(child));
        }
        List<Figure.Setting> settings = new ArrayList<>();
        node.attributes().forEach((name, text) -> {
            if (!name.equals("name")) {
                settings.add(new Figure.Setting(name, text, node.boundKeys().containsKey(name)));
            }
        });
        boolean shown = withState && node.status() != Status.IDLE;
        Figure.Caption caption = new Figure.Caption(
                node.name(), node.type(), settings, shown ? node.status().name() : "", shown ? node.reason() : "");
        return new Figure(node.id(), shape(node), caption, links, children, 0);
    }

    private static Shape shape(Node node) {
        return switch (node.kind()) {
            case ACTION -> Shape.ACTION;
            case CONDITION -> Shape.CONDITION;
            case DECORATOR -> Shape.DECORATOR;
            case SUBTREE -> Shape.SUBTREE;
            case CONTROL -> controlShape(node.type());
        };
    }

    private static Shape controlShape(String type) {
        if (type.contains("Sequence")) {
            return Shape.SEQUENCE;
        }
        if (type.contains("Fallback") || type.contains("Selector")) {
            return Shape.FALLBACK;
        }
        return type.contains("Parallel") ? Shape.PARALLEL : Shape.CONTROL;
    }

    /** One link a key, with the strongest use that any of the node's clients has. */
    private List<Link> links(Node node) {
        Map<String, Link> links = new LinkedHashMap<>();
        for (Client client : node.clients()) {
            for (Registration registration : client.registrations()) {
                Link.Use use = switch (registration.access()) {
                    case READ -> Link.Use.READ;
                    case WRITE -> Link.Use.WRITE;
                    case EXCLUSIVE_WRITE -> Link.Use.EXCLUSIVE;
                };
                Variable key = variables.computeIfAbsent(registration.path(), this::variable);
                links.merge(key.path(), new Link(key, use, Remapping.alias(node, registration, key)), Link::stronger);
            }
        }
        return List.copyOf(links.values());
    }

    private Variable variable(String path) {
        Optional<KeyInfo> info = board.key(path);
        String type = info.map(KeyInfo::declaredType)
                .filter(declared -> declared != Object.class)
                .map(Values::typeName)
                .orElse("");
        String value = withState ? info.map(KeyInfo::value).map(Values::text).orElse("(not set)") : "";
        int cut = path.lastIndexOf('/') + 1;
        return new Variable("k" + variables.size(), path.substring(0, cut), path.substring(cut), type, value);
    }
}
