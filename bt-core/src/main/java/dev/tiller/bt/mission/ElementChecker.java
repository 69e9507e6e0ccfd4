package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.Port;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the faults that show in the XML alone. Those of ports, scripts and child counts show when a tree is wired. */
final class ElementChecker {
    private static final String AUTOREMAP = "_autoremap";

    private final Definitions definitions;
    private final Vocabulary vocabulary;
    private final Faults faults;
    private final Set<Element> unbuildable = new HashSet<>();
    private final Set<String> harmlessAttributes = new HashSet<>(NodeMaker.SCRIPT_ATTRIBUTES);

    ElementChecker(Definitions definitions, Vocabulary vocabulary, Faults faults) {
        this.definitions = definitions;
        this.vocabulary = vocabulary;
        this.faults = faults;
        harmlessAttributes.add(AUTOREMAP);
    }

    /** Checks every tree, used or not, and gives the elements that no node can be made from. */
    Set<Element> check() {
        definitions.trees().forEach((id, tree) -> {
            if (vocabulary.hasType(id)) {
                faults.add("structure", tree, "a node type has this name too", "Give the tree another ID");
            }
            tree.children().forEach(this::check);
        });
        return unbuildable;
    }

    private void check(Element node) {
        if (Tags.kind(node.tag()) != null && node.word("ID").isEmpty()) {
            refuse("structure", node, "it has no ID", "Write <" + node.tag() + " ID=\"...\"/>");
        } else if (node.tag().equals(Tags.SUBTREE)) {
            checkCall(node, node.word("ID"));
        } else if (Tags.typeOf(node).equals(Tags.SUBTREE)) {
            refuse("structure", node, "SubTree is not a type of " + node.tag(), "Write <SubTree ID=\"...\"/>");
        } else if (!vocabulary.hasType(Tags.typeOf(node))) {
            refuseUnknown(node, Tags.typeOf(node));
        }
        for (int i = 0; i < node.attributeCount(); i++) {
            checkAttribute(node, node.attributeName(i));
        }
        for (Element child : node.children()) {
            check(child);
        }
    }

    private void refuseUnknown(Element node, String type) {
        Optional<String> replacement = Version3.replacement(type);
        if (replacement.isPresent()) {
            refuse(Version3.RULE, node, type + " belongs to version 3 of the format", replacement.get());
            return;
        }
        String register = "Add its code with --plugins JAR, or, to check or draw it, its palette with --nodes FILE";
        String mend;
        if (definitions.trees().containsKey(type)) {
            mend = "To call the tree, write <SubTree ID=\"" + type + "\"/>";
        } else if (definitions.models().containsKey(type)) {
            mend = "A model in the mission only describes it. " + register;
        } else {
            mend = Faults.didYouMean(type, vocabulary.typeIds(), register);
        }
        refuse("unknown-node", node, "no node type is called " + type, mend);
    }

    private void checkCall(Element call, String id) {
        if (!call.children().isEmpty()) {
            refuse("child-count", call, "a SubTree takes no children", "Put them in the tree that it calls");
        }
        if (!definitions.trees().containsKey(id)) {
            String mend = Faults.didYouMean(id, definitions.trees().keySet(), "Define it, or include its file");
            refuse("unknown-subtree", call, "no tree has the ID " + id, mend);
        }
        NodeModel model = definitions.models().get(id);
        if (model != null) {
            doubtPortsNotIn(model, call);
        }
        for (Port port : NodeMaker.portsLeftOut(call, definitions)) {
            if (port.defaultValue() == null) {
                faults.add(
                        "missing-port",
                        call,
                        "the model of " + id + " has the port " + port.name() + ", with no default",
                        "Add " + port.name() + "=\"{key}\" or a literal");
            }
        }
    }

    /** BehaviorTree.CPP allows them, but after a slip the port that was meant takes its default in silence. */
    private void doubtPortsNotIn(NodeModel model, Element call) {
        List<String> ports = model.ports().stream().map(Port::name).toList();
        for (int i = 0; i < call.attributeCount(); i++) {
            String name = call.attributeName(i);
            if (Tags.isPort(name) && !ports.contains(name)) {
                String cause = "the model of " + model.id() + " has no port called " + name;
                faults.doubt("unknown-port", call, cause, Faults.didYouMean(name, ports, "Add it to the model"));
            }
        }
    }

    /** Editors keep notes in attributes that start with an underscore, so only a near miss is a fault. */
    private void checkAttribute(Element node, String name) {
        if (!name.startsWith("_") || harmlessAttributes.contains(name)) {
            return;
        }
        if (Version3.isRetiredAttribute(name)) {
            faults.add(Version3.RULE, node, name + " belongs to version 3 of the format", "Rename it " + AUTOREMAP);
            return;
        }
        Optional<String> meant =
                Names.nearest(name, NodeMaker.SCRIPT_ATTRIBUTES).or(() -> Names.nearest(name, List.of(AUTOREMAP)));
        if (meant.isPresent()) {
            faults.add("unknown-port", node, "there is no attribute " + name, "Did you mean '" + meant.get() + "'?");
        } else {
            harmlessAttributes.add(name);
        }
    }

    private void refuse(String rule, Element node, String cause, String mend) {
        unbuildable.add(node);
        faults.add(rule, node, cause, mend);
    }
}
