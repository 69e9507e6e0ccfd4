package dev.tiller.bt.check;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Registration;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Tree;
import dev.tiller.bt.check.Touch.Use;
import dev.tiller.bt.script.KeyUse;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Works out what each node does to keys, from its ports, its scripts and its clients. */
final class Touches {
    /** The part of a node that is not one of its condition attributes. */
    static final String BODY = "";

    private final Scripting scripting;
    private final Keys keys;
    private final Map<Node, Map<String, List<Touch>>> byNode = new HashMap<>();
    private final Map<String, Node> scripts = new LinkedHashMap<>();
    private final Set<Client> clientsSeen = new HashSet<>();

    Touches(Tree tree, Scripting scripting, Keys keys) {
        this.scripting = scripting;
        this.keys = keys;
        for (Node node : tree.nodes()) {
            node.boundKeys().values().forEach(path -> keys.at(path).boundToPort = true);
        }
        for (Node node : tree.nodes()) {
            addAttributeScripts(node);
            addBody(node);
            addFixedKeys(node);
        }
    }

    /** The uses in one part of a node, in the order they happen: {@link #BODY}, or an attribute like {@code _post}. */
    List<Touch> of(Node node, String part) {
        return byNode.getOrDefault(node, Map.of()).getOrDefault(part, List.of());
    }

    List<Touch> of(Node node) {
        List<Touch> all = new ArrayList<>();
        byNode.getOrDefault(node, Map.of()).values().forEach(all::addAll);
        return all;
    }

    /** Each distinct script, with the first node that has it. */
    Map<String, Node> scripts() {
        return scripts;
    }

    private void addAttributeScripts(Node node) {
        for (PreCondition kind : node.guards()) {
            addScript(node, kind.attribute(), kind.attribute());
        }
        for (PostCondition moment : node.actions()) {
            addScript(node, moment.attribute(), moment.attribute());
        }
    }

    private void addBody(Node node) {
        String type = Standard.typeOf(node);
        switch (type) {
            case "Script", "ScriptCondition" -> addScript(node, BODY, "code");
            case "Precondition" -> addScript(node, BODY, "if");
            case "WasEntryUpdated", "SkipUnlessUpdated", "WaitValueUpdate" -> addNamed(node, "entry", Use.LOOK);
            case "UnsetBlackboard" -> addNamed(node, "key", Use.REMOVE);
            case "SetBlackboard" -> {
                addPorts(node, type, Set.of("output_key"));
                addNamed(node, "output_key", Use.WRITE);
            }
            case "LoopInt", "LoopDouble", "LoopBool", "LoopString" -> {
                addPorts(node, type, Set.of("value"));
                addNamed(node, "value", Use.WRITE);
            }
            default -> addPorts(node, type, Set.of());
        }
        if (type.equals("Precondition")) {
            addPorts(node, type, Set.of("if"));
        }
    }

    private void addScript(Node node, String part, String attribute) {
        String code = node.attributes().get(attribute);
        if (code == null) {
            return;
        }
        scripts.putIfAbsent(code, node);
        for (KeyUse use : scripting.keyUses(code)) {
            KeyFacts key = keys.at(node.scope().resolve(use.key()));
            if (use.effect() == KeyUse.Effect.CHANGE && !key.boundToPort && key.declaredType == null) {
                add(part, new Touch(node, key, Use.REQUIRE, use.certain(), null));
            }
            Use effect = use.effect() == KeyUse.Effect.READ ? Use.READ : Use.WRITE;
            add(part, new Touch(node, key, effect, use.certain(), use.literal()));
        }
    }

    /** For a port that names its key with or without braces. */
    private void addNamed(Node node, String port, Use use) {
        String text = node.attributes().get(port);
        if (text != null) {
            String name = Objects.requireNonNullElse(Port.keyIn(port, text), text.strip());
            add(BODY, new Touch(node, keys.at(node.scope().resolve(name)), use, true, null));
        }
    }

    private void addPorts(Node node, String type, Set<String> except) {
        Map<String, String> bound = node.boundKeys();
        if (bound.isEmpty()) {
            return;
        }
        List<Port> ports = node.ports().stream()
                .filter(port -> bound.containsKey(port.name()) && !except.contains(port.name()))
                .toList();
        Set<String> handedOn = pathsOf(ports, Port.Direction.INPUT, bound);
        handedOn.retainAll(pathsOf(ports, Port.Direction.OUTPUT, bound));
        List<Touch> writes = new ArrayList<>();
        for (Port port : ports) {
            String path = Objects.requireNonNull(bound.get(port.name()));
            KeyFacts key = keys.at(path);
            if (port.direction() != Port.Direction.OUTPUT) {
                Use use = handedOn.contains(path) || Standard.copesWithoutValue(node, type, port) ? Use.LOOK : Use.READ;
                add(BODY, new Touch(node, key, use, Standard.stopsWithoutValue(node, port), null));
            }
            if (port.direction() != Port.Direction.INPUT) {
                writes.add(new Touch(node, key, handedOn.contains(path) ? Use.UPDATE : Use.WRITE, true, null));
            }
        }
        writes.forEach(write -> add(BODY, write));
    }

    private static Set<String> pathsOf(List<Port> ports, Port.Direction direction, Map<String, String> bound) {
        Set<String> paths = new HashSet<>();
        for (Port port : ports) {
            if (port.direction() == direction) {
                paths.add(bound.get(port.name()));
            }
        }
        return paths;
    }

    /** The keys that the node's code asked for by path. It may well cope without them, unless it requires them. */
    private void addFixedKeys(Node node) {
        Set<KeyFacts> explained = new HashSet<>();
        of(node).forEach(touch -> explained.add(touch.key()));
        for (Client client : node.clients()) {
            for (Registration entry : clientsSeen.add(client) ? client.registrations() : List.<Registration>of()) {
                KeyFacts key = keys.at(entry.path());
                boolean own = keys.belongsToOneNode(client);
                if (own && explained.contains(key)) {
                    continue;
                }
                if (entry.access() == Access.READ) {
                    add(BODY, new Touch(node, key, entry.required() ? Use.READ : Use.LOOK, false, null));
                } else if (own) {
                    add(BODY, new Touch(node, key, node.kind() == Kind.SUBTREE ? Use.PRESET : Use.PUBLISH, true, null));
                }
            }
        }
    }

    private void add(String part, Touch touch) {
        touch.key().touches.add(touch);
        byNode.computeIfAbsent(touch.node(), node -> new HashMap<>(2))
                .computeIfAbsent(part, name -> new ArrayList<>(2))
                .add(touch);
    }
}
