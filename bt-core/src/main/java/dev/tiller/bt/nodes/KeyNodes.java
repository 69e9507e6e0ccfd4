package dev.tiller.bt.nodes;

import dev.tiller.blackboard.Key;
import dev.tiller.bt.Node;
import java.time.Duration;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Nodes that test and change keys, for trees written in Java. Each declares its keys, so checks and pictures know them;
 * a relative key is looked up in the subtree that the node is in. To wait for a test, put it under {@link
 * Decorators#failureIsRunning}.
 */
public final class KeyNodes {
    private KeyNodes() {}

    /** Succeeds if the key has a value. */
    public static Node exists(Key<?> key) {
        return check(key.path() + " exists", key, value -> true);
    }

    /** Succeeds if the key has a value that passes a test. Its reason shows the value. */
    public static <T> Node check(String name, Key<T> key, Predicate<? super T> test) {
        KeyTest node = new KeyTest(name);
        Supplier<T> value = node.watch(key);
        return node.asking(() -> test.test(value.get()));
    }

    /** Succeeds if both keys have values, and these pass a test. Its reason shows them. */
    public static <A, B> Node compare(
            String name, Key<A> first, Key<B> second, BiPredicate<? super A, ? super B> test) {
        KeyTest node = new KeyTest(name);
        Supplier<A> a = node.watch(first);
        Supplier<B> b = node.watch(second);
        return node.asking(() -> test.test(a.get(), b.get()));
    }

    /** Succeeds while the key's last write, even of an equal value, is younger than a limit. */
    public static Node isFresh(Key<?> key, Duration maxAge) {
        return StandardType.IsFresh.over().with("key", key).with("max_age_s", Literals.seconds(maxAge));
    }

    /** Writes a value, and succeeds. */
    public static <T> Node set(Key<T> key, T value) {
        return compute(key, () -> value);
    }

    /** Writes what a function gives at that tick, and succeeds. */
    public static <T> Node compute(Key<T> key, Supplier<? extends T> value) {
        return new KeyChange<>("set", key, handle -> {
            handle.set(value.get());
            return true;
        });
    }

    /** Writes a value and succeeds, unless the key has one already: then it fails. */
    public static <T> Node setIfAbsent(Key<T> key, T value) {
        return new KeyChange<>("set", key, handle -> handle.setIfAbsent(value));
    }

    /** Removes the key's live value if it has one, and succeeds. */
    public static Node unset(Key<?> key) {
        return new KeyChange<>("unset", key, handle -> {
            handle.unset();
            return true;
        });
    }

    /** Saves the keys' present values together as permanent ones, and runs until they are on disk. */
    public static Node savePermanently(Key<?>... keys) {
        return StandardType.SavePermanently.over()
                .with("keys", Stream.of(keys).map(Key::path).collect(Collectors.joining(";")));
    }

    /** Answers with the status that a key names, as {@link Decorators#statusToBlackboard} writes it. */
    public static Node blackboardToStatus(Key<String> key) {
        return StandardType.BlackboardToStatus.over().with("status", key);
    }

    /** Runs the child for each of the items as they were at the start, one to a tick at most, until it fails. */
    public static <T> Node forEach(Supplier<? extends List<? extends T>> items, Key<T> item, Node child) {
        return new ForEach<>(items, item, child);
    }
}
