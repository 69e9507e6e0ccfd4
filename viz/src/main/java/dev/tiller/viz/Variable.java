package dev.tiller.viz;

import org.jspecify.annotations.Nullable;

/**
 * A key as a picture shows it.
 *
 * @param handle stands for the key in DOT and HTML, where its path, which may hold anything, cannot
 * @param namespace the path up to and including its last slash
 * @param type the declared type, or empty
 * @param value the value as text when the picture shows state, else empty
 */
record Variable(String handle, String namespace, String name, String type, String value) {
    String path() {
        return namespace + name;
    }

    // Written out because linking a record's own costs a command 30 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable that && handle.equals(that.handle);
    }

    @Override
    public int hashCode() {
        return handle.hashCode();
    }
}
