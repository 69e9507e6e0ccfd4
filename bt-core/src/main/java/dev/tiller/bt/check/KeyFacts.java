package dev.tiller.bt.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checker has learned of one key. */
final class KeyFacts {
    final String path;
    final int index;
    /** Every use in the tree, whether or not it can be reached. */
    final List<Touch> touches = new ArrayList<>(2);
    /** The uses that can be reached while the key may still have no value. */
    final List<Touch> early = new ArrayList<>(1);

    boolean writtenOutside;
    boolean readOutside;
    boolean boundToPort;

    @Nullable
    Class<?> declaredType;

    KeyFacts(String path, int index) {
        this.path = path;
        this.index = index;
    }

    /** The last part of its path. */
    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether anything can give it its first value. */
    boolean canBeWritten() {
        return writtenOutside || early.stream().anyMatch(Touch::writes);
    }

    /** Its path, or just its name if it is a key of the main tree. */
    @Override
    public String toString() {
        return path.lastIndexOf('/') == 0 ? path.substring(1) : path;
    }
}
