package dev.tiller.blackboard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a key at one moment.
 *
 * @param path the absolute path
 * @param value the value; null if unset
 * @param declaredType the type that a handle, port or plugin fixed; null if the key takes any
 * @param stamp the write that gave the value; null if unset
 * @param origin the configuration that gave the value; null if unset or written at run time
 * @param permanent whether a value for this key is on disk
 * @param computed whether the value is computed on reading
 * @param readers the clients and plugins that registered to read
 * @param writers the clients and plugins that registered to write, the exclusive one included
 * @param exclusiveWriter the client that holds exclusive write, if one does
 */
public record KeyInfo(
        String path,
        @Nullable Object value,
        @Nullable Class<?> declaredType,
        @Nullable Stamp stamp,
        @Nullable Origin origin,
        boolean permanent,
        boolean computed,
        List<Client> readers,
        List<Client> writers,
        @Nullable Client exclusiveWriter) {}
