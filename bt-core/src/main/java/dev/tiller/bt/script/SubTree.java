package dev.tiller.bt.script;

import dev.tiller.blackboard.KeyPath;
import dev.tiller.bt.Decorator;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.Scope;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the nodes below it keys of their own. Its attributes say which keys they share with the tree above. */
final class SubTree extends Decorator {
    private static final String AUTOREMAP = "_autoremap";
    private static final int LONGEST_LABEL = 60;

    // Its name among the instances beside it, which becomes part of its keys' paths.
    private @Nullable String label;
    private Scope inner = Scope.ROOT;

    @Override
    public Kind kind() {
        return Kind.SUBTREE;
    }

    @Override
    protected boolean acceptsAnyAttribute() {
        return true;
    }

    @Override
    protected void wire(Wiring wiring) {
        if (label == null) {
            labelInstancesBeside();
        }
        SubTreeScope scope = new SubTreeScope(wiring.scope(), Objects.requireNonNull(label), autoremaps(wiring));
        inner = scope;
        attributes().forEach((port, text) -> {
            if (port.startsWith("_") || port.equals("ID")) {
                return;
            }
            String outer = Port.keyIn(port, text);
            if (outer != null) {
                scope.share(port, outer);
            } else {
                Variable key = new Variable(wiring.client(), scope.keepLocal(port), null, this).forWriting();
                wiring.afterwards(() -> writeLiteral(port, text, key, wiring));
            }
        });
    }

    @Override
    protected Scope scopeOfChildren(Scope own) {
        return inner;
    }

    @Override
    protected Status update(Tick tick) {
        return tickChild(tick);
    }

    private boolean autoremaps(Wiring wiring) {
        String text = attributes().getOrDefault(AUTOREMAP, "false");
        Boolean wanted = Numbers.parseBoolean(text.strip());
        if (wanted == null) {
            wiring.fault("bad-literal", AUTOREMAP + "=\"" + text + "\" is not a boolean", "Write true or false");
        }
        return wanted != null && wanted;
    }

    /** Runs once the ports below have declared their types, so that {@code 1;2} can become an array. */
    private static void writeLiteral(String port, String text, Variable key, Wiring wiring) {
        if (Ports.fits(port, text, key, wiring)) {
            Number number = key.handle().declaredType() == null ? Numbers.parse(text.strip()) : null;
            key.handle().set(number != null ? number : text);
        }
    }

    /** Labels all instances in the enclosing tree in one walk: the second {@code Dock} becomes {@code Dock_2}. */
    private void labelInstancesBeside() {
        Node top = this;
        for (Node above = parent(); above != null && !(above instanceof SubTree); above = above.parent()) {
            top = above;
        }
        List<SubTree> instances = new ArrayList<>();
        collect(top, instances);
        // One that is being inserted may not be among its parent's children yet.
        instances.add(this);
        Set<String> taken = new HashSet<>();
        instances.stream().map(each -> each.label).filter(Objects::nonNull).forEach(taken::add);
        Map<String, Integer> counts = new HashMap<>();
        for (SubTree instance : instances) {
            String name = instance.name().substring(0, Math.min(instance.name().length(), LONGEST_LABEL));
            while (instance.label == null) {
                int count = counts.merge(name, 1, Integer::sum);
                String step = new KeyPath("", count == 1 ? name : name + "_" + count).toString();
                instance.label = taken.add(step) ? step : null;
            }
        }
    }

    private static void collect(Node node, List<SubTree> instances) {
        if (node instanceof SubTree instance) {
            instances.add(instance);
        } else {
            node.children().forEach(child -> collect(child, instances));
        }
    }
}
