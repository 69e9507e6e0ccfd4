package dev.tiller.app.internal.cobra;

import java.util.Iterator;
import java.util.List;

/** The words of one line, read in order. One that is missing or of the wrong kind is an illegal argument. */
final class Words {
    private final Iterator<Object> rest;

    Words(List<Object> words) {
        rest = words.iterator();
    }

    <T> T next(Class<T> kind) {
        if (!rest.hasNext()) {
            throw new IllegalArgumentException("it ends too early");
        }
        return as(kind, rest.next());
    }

    <T> List<T> nextList(Class<T> kind) {
        List<?> items = next(List.class);
        return items.stream().map(item -> as(kind, item)).toList();
    }

    private static <T> T as(Class<T> kind, Object word) {
        if (!kind.isInstance(word)) {
            throw new IllegalArgumentException("'" + word + "' is not a " + kind.getSimpleName());
        }
        return kind.cast(word);
    }
}
