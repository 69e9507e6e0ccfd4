package dev.tiller.bt;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;

/**
 * What all outputs share. An output takes a key, never a literal; without one, its values are discarded.
 *
 * @param <S> the kind of output
 */
public abstract class OutputPort<S extends OutputPort<S>> extends NodePort<S> {
    private boolean exclusive;

    OutputPort(String name, String description) {
        super(name, description);
    }

    /** Makes this node the only writer of the key: any other node, script or plugin is refused. */
    public final S exclusive() {
        exclusive = true;
        return self();
    }

    @Override
    final Port.Direction direction() {
        return Port.Direction.OUTPUT;
    }

    @Override
    final void bindLiteral(String text) {
        throw needsKey(text);
    }

    @Override
    final void bindKey(String path, Wiring wiring) {
        if (exclusive) {
            wiring.client().register(path, Access.EXCLUSIVE_WRITE);
        }
        open(path, wiring.client());
    }

    abstract void open(String path, Client client);
}
