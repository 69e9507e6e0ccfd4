package dev.tiller.bt.recording;

import java.io.IOException;

/**
 * Takes a recording's lines as they are made, on the recorder's thread. The array is reused after each call. A sink
 * that throws gets no more lines, and the recorder states the loss.
 */
public interface LineSink {
    /** Takes whole lines, each ending in a line feed. */
    void lines(byte[] utf8, int length) throws IOException;

    /**
     * Takes a {@code repeat} line for a fold that is still growing. It reads like any other line, but the next call of
     * either method replaces it, so that the finished recording does not depend on when lines were handed over.
     */
    default void provisional(byte[] utf8, int length) throws IOException {}

    /** The recording has ended. */
    default void close() throws IOException {}
}
