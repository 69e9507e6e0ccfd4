package dev.tiller.blackboard;

import org.jspecify.annotations.Nullable;

/**
 * One kind of access that a client holds to one key.
 *
 * @param name the absolute name by which the client knows the key
 * @param path where the value is kept; differs from the name if the key is remapped
 * @param access what the client may do
 * @param required whether {@link Client#verifyRequired} wants a value there
 * @param type the type that this client declared, if it did
 */
public record Registration(
        String name,
        String path,
        Access access,
        boolean required,
        @Nullable Class<?> type) {}
