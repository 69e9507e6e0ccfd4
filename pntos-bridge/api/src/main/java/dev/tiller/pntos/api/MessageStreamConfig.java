package dev.tiller.pntos.api;

import dev.tiller.pntos.aspn.AspnMessage;
import org.jspecify.annotations.Nullable;

/**
 * How an orchestration wants its messages: <em>immediate</em> ones come as they arrive, <em>sequenced</em> ones are
 * held briefly and sorted by time. In each method, a null source means every channel.
 */
public interface MessageStreamConfig {
    /** Asks for these messages in order of time. */
    void addSequenced(Class<? extends AspnMessage> type, @Nullable String source);

    /** Takes these messages out of the sequenced stream, also after {@link #sequencedAll}. */
    void removeSequenced(Class<? extends AspnMessage> type, @Nullable String source);

    /** Puts every message in the sequenced stream, or none. */
    void sequencedAll(boolean enable);

    /** Asks for these messages as they arrive. */
    void addImmediate(Class<? extends AspnMessage> type, @Nullable String source);

    /** Takes these messages out of the immediate stream, also after {@link #immediateAll}. */
    void removeImmediate(Class<? extends AspnMessage> type, @Nullable String source);

    /** Puts every message in the immediate stream, or none. */
    void immediateAll(boolean enable);
}
