package dev.tiller.bt.nodes;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.Scope;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Puts the relative keys below it into a namespace, so that two copies of a branch keep apart. */
final class Namespace extends Decorator {
    private final String prefix;

    Namespace(String name, Node child) {
        super(child);
        prefix = name + "/";
        named(name);
    }

    @Override
    protected Scope scopeOfChildren(Scope own) {
        return key -> own.resolve(key.startsWith("/") || key.startsWith("@") ? key : prefix + key);
    }

    @Override
    protected Status update(Tick tick) {
        return tickChild(tick);
    }

    @Override
    public Kind kind() {
        return Kind.SUBTREE;
    }
}
