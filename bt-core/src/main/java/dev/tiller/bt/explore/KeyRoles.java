package dev.tiller.bt.explore;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Declaration;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.Registration;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Scope;
import dev.tiller.bt.Tree;
import dev.tiller.bt.script.KeyUse;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts a tree's keys by who decides their values. A key in none of these sets is unknown at all times. */
final class KeyRoles {
    /** Written by scripts and other nodes that really run, so their values are part of a state. */
    final List<String> tracked;

    /** Declared to come from outside: they may change between any two ticks. */
    final Set<String> outside = new HashSet<>();

    /** Written by a free leaf, with a value that nobody knows. */
    final Set<String> leafWritten = new HashSet<>();

    /** Configured, or a subtree's literal, and written by nobody. */
    final Set<String> constants = new HashSet<>();

    /** By node id, the keys that a free leaf may write. */
    final List<List<String>> writesOfLeaf = new ArrayList<>();

    KeyRoles(Tree tree, Scripting scripting, Collection<String> inputs) {
        Set<String> written = new LinkedHashSet<>();
        for (Node node : tree.nodes()) {
            Set<String> own = new LinkedHashSet<>();
            (World.isFree(node) ? own : written).addAll(registered(node, true));
            // The scripts in a free leaf's attributes still run, and they share its client.
            for (String path : scriptKeys(node, scripting, true)) {
                written.add(path);
                if (!isOutput(node, path)) {
                    own.remove(path);
                }
            }
            writesOfLeaf.add(List.copyOf(own));
            leafWritten.addAll(own);
        }
        tracked = List.copyOf(written);
        inputs.forEach(input -> outside.add(Scope.ROOT.resolve(input)));
        for (Declaration declared : tree.blackboard().declarations()) {
            if (declared.access() != Access.READ) {
                outside.add(declared.key().path());
            }
        }
        for (KeyInfo key : tree.blackboard().keys()) {
            Origin origin = key.origin();
            boolean chosen = key.value() != null && (origin == null || origin.kind() != Origin.Kind.DEFAULT);
            if (chosen && !outside.contains(key.path()) && !leafWritten.contains(key.path())) {
                constants.add(key.path());
            }
        }
    }

    /** The keys that a node reads in its own code, where the explorer cannot see what it makes of them. */
    static Set<String> readsByHandle(Node node, Scripting scripting) {
        Set<String> paths = new LinkedHashSet<>(registered(node, false));
        node.boundKeys().values().forEach(paths::remove);
        scriptKeys(node, scripting, false).forEach(paths::remove);
        return paths;
    }

    private static List<String> registered(Node node, boolean forWriting) {
        return node.clients().stream()
                .flatMap(client -> client.registrations().stream())
                .filter(key -> (key.access() != Access.READ) == forWriting)
                .map(Registration::path)
                .toList();
    }

    private static List<String> scriptKeys(Node node, Scripting scripting, boolean written) {
        return Stream.concat(
                        Stream.of(PreCondition.values()).map(PreCondition::attribute),
                        Stream.of(PostCondition.values()).map(PostCondition::attribute))
                .map(node.attributes()::get)
                .filter(Objects::nonNull)
                .flatMap(code -> scripting.keyUses(code).stream())
                .filter(use -> (use.effect() != KeyUse.Effect.READ) == written)
                .map(use -> node.scope().resolve(use.key()))
                .toList();
    }

    private static boolean isOutput(Node node, String path) {
        for (Port port : node.ports()) {
            String text = node.attributes().getOrDefault(port.name(), port.defaultValue());
            String key = text == null ? null : Port.keyIn(port.name(), text);
            if (port.direction() != Port.Direction.INPUT
                    && key != null
                    && node.scope().resolve(key).equals(path)) {
                return true;
            }
        }
        return false;
    }
}
