package dev.tiller.bt.mission;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Control;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Port;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes, for one tree, the nodes that are only declared: they have their ports, but none of their own behaviour. */
final class StandIns {
    private record Binding(String type, Node node) {}

    // The blackboard cannot tell foreign types apart, so that is done here.
    private final Map<String, Binding> foreignBindings = new HashMap<>();

    NodeType typeFor(NodeModel model) {
        return NodeType.of(model.id(), "Declared by a palette.", () -> new StandIn(model));
    }

    /** Takes the place of a faulty element, so that the nodes around it can still be checked. */
    NodeType placeholder(String id) {
        return NodeType.of(id, "Takes the place of a fault.", () -> new StandIn(null));
    }

    /** Ticks its children as a Sequence does, so without any it succeeds. */
    private final class StandIn extends Control {
        private final @Nullable NodeModel model;

        StandIn(@Nullable NodeModel model) {
            super(model == null || model.kind().isLeaf() ? 0 : 1, mostChildren(model));
            this.model = model;
            for (Port port : model == null ? List.<Port>of() : model.ports()) {
                declare(port);
            }
        }

        private static int mostChildren(@Nullable NodeModel model) {
            if (model == null || model.kind() == Kind.CONTROL) {
                return Integer.MAX_VALUE;
            }
            return model.kind().isLeaf() ? 0 : 1;
        }

        @Override
        public Kind kind() {
            return model == null ? Kind.CONTROL : model.kind();
        }

        @Override
        protected boolean acceptsAnyAttribute() {
            return model == null;
        }

        @Override
        protected void wire(Wiring wiring) {
            for (Port port : ports()) {
                String text = attribute(port.name());
                String key = text == null ? null : Port.keyIn(port.name(), text);
                if (key != null) {
                    bind(port, wiring.path(key), wiring);
                } else if (text != null && attributes().containsKey(port.name())) {
                    checkLiteral(port, text, wiring);
                }
            }
        }

        private void bind(Port port, String path, Wiring wiring) {
            String foreignType = model == null ? null : model.foreignTypes().get(port.name());
            Binding first =
                    foreignType == null ? null : foreignBindings.putIfAbsent(path, new Binding(foreignType, this));
            if (first != null && !first.type().equals(foreignType)) {
                wiring.fault(
                        "type-conflict",
                        "the port " + port.name() + " binds " + path + " as " + foreignType + ", but "
                                + first.node().name() + " at line "
                                + first.node().line() + " binds it as " + first.type(),
                        "Give one of them another key");
            }
            if (port.direction() != Port.Direction.OUTPUT) {
                wiring.client().reader(Key.of(path, port.type()));
            }
            if (port.direction() != Port.Direction.INPUT) {
                wiring.client().writer(Key.of(path, port.type()));
            }
        }

        private void checkLiteral(Port port, String text, Wiring wiring) {
            try {
                Values.convert(text, port.type());
            } catch (TypeMismatchException mismatch) {
                wiring.fault(
                        "bad-literal",
                        port.name() + "=\"" + text + "\" is not of the type " + Values.typeName(port.type()),
                        "Write a value of that type, or a {key}");
            }
        }

        @Override
        protected Status update(Tick tick) {
            for (moveTo(isRunning() ? position() : 0); position() < childCount(); moveTo(position() + 1)) {
                Status status = tickChild(position(), tick);
                if (status == Status.RUNNING || status == Status.FAILURE) {
                    return status;
                }
            }
            return Status.SUCCESS;
        }

        @Override
        protected void keep(State state) {
            moveTo(state.whileRunning(position()));
        }

        @Override
        protected String explain() {
            return "a stand-in answered";
        }
    }
}
