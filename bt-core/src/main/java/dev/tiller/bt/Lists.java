package dev.tiller.bt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Most of a node's lists are empty or hold one item, so they are immutable and grow by copying. */
final class Lists {
    private Lists() {}

    static <T> List<T> plus(List<T> list, T item) {
        if (list.isEmpty()) {
            return List.of(item);
        }
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(item);
        return Collections.unmodifiableList(longer);
    }
}
