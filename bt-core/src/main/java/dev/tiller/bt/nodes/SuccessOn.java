package dev.tiller.bt.nodes;

import dev.tiller.bt.Node;
import java.util.List;
import java.util.stream.Collectors;

/** Whose success {@link Nodes#concurrent} needs: py_trees' three parallel policies. */
public final class SuccessOn {
    final boolean synchronise;
    private final String word;
    private final List<Node> selected;

    private SuccessOn(String word, List<Node> selected, boolean synchronise) {
        this.word = word;
        this.selected = selected;
        this.synchronise = synchronise;
    }

    /** Every child's. One that has succeeded waits for the rest. */
    public static SuccessOn all() {
        return new SuccessOn("all", List.of(), true);
    }

    /** Any child's. */
    public static SuccessOn one() {
        return new SuccessOn("one", List.of(), false);
    }

    /** That of these children. One that has succeeded waits for the rest. */
    public static SuccessOn selected(Node... children) {
        return new SuccessOn("", List.of(children), true);
    }

    /** The same policy, but children that have succeeded are ticked again, and must all succeed in one tick. */
    public SuccessOn unsynchronised() {
        return new SuccessOn(word, selected, false);
    }

    String text(List<Node> children) {
        if (!children.containsAll(selected)) {
            throw new IllegalArgumentException(
                    "Not all of " + selected + " are children here. Select among " + children + ".");
        }
        return word
                + selected.stream()
                        .map(node -> Integer.toString(children.indexOf(node) + 1))
                        .collect(Collectors.joining(";"));
    }
}
