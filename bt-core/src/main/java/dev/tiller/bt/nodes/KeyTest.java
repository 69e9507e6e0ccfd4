package dev.tiller.bt.nodes;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Condition;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A condition on some keys. It fails without asking while any of them has no value. */
final class KeyTest extends Condition {
    private final List<Watched<?>> keys = new ArrayList<>();
    private BooleanSupplier test = () -> true;

    KeyTest(String name) {
        super(name);
    }

    <T> Supplier<T> watch(Key<T> key) {
        Watched<T> watched = new Watched<>(key);
        keys.add(watched);
        return () -> Objects.requireNonNull(watched.value);
    }

    Node asking(BooleanSupplier test) {
        this.test = test;
        return this;
    }

    @Override
    protected void wire(Wiring wiring) {
        keys.forEach(key -> key.wire(wiring));
    }

    @Override
    protected boolean test(Tick tick) {
        boolean allSet = true;
        for (int i = 0; i < keys.size(); i++) {
            allSet &= keys.get(i).read();
        }
        return allSet && test.getAsBoolean();
    }

    @Override
    protected String explain() {
        return keys.stream().map(Watched::describe).collect(Collectors.joining(", "));
    }

    private static final class Watched<T> {
        private Key<T> key;
        private @Nullable ReadHandle<T> handle;
        private @Nullable T value;

        Watched(Key<T> key) {
            this.key = key;
        }

        void wire(Wiring wiring) {
            key = key.at(wiring.path(key.path()));
            handle = wiring.client().reader(key);
        }

        boolean read() {
            value = handle != null && handle.exists() ? handle.get() : null;
            return value != null;
        }

        String describe() {
            return key.path() + (value == null ? " has no value" : " is " + Values.text(value));
        }
    }
}
