package dev.tiller.blackboard;

import java.util.concurrent.CompletableFuture;

/** What every writing handle can do besides setting a value of its type. */
public interface Writable {
    /** Removes the live value, and leaves a saved one; false if there was none. */
    boolean unset();

    /**
     * Saves the key's present value permanently, without waiting. A tick's saves go to disk together when it ends.
     *
     * @return completes with true once the value is durable, with false if the blackboard has no state folder, or with
     *     a {@link SaveException}
     */
    CompletableFuture<Boolean> save();
}
