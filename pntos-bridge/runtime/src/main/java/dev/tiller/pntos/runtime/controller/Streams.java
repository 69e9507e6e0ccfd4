package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.MessageStreamConfig;
import dev.tiller.pntos.aspn.AspnMessage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the orchestration asked for. Until it asks, every message is immediate. In each stream the later wish holds. */
final class Streams implements MessageStreamConfig {
    private record Wish(
            Class<? extends AspnMessage> type, @Nullable String source, boolean granted) {}

    private static final class Stream {
        private final List<Wish> wishes = new ArrayList<>();
        private boolean all;

        void setAll(boolean enable) {
            wishes.clear();
            all = enable;
        }

        boolean carries(Message message) {
            for (int place = wishes.size() - 1; place >= 0; place--) {
                Wish wish = wishes.get(place);
                if (wish.type().isInstance(message.payload())
                        && (wish.source() == null || wish.source().equals(message.source()))) {
                    return wish.granted();
                }
            }
            return all;
        }
    }

    private final Stream sequenced = new Stream();
    private final Stream immediate = new Stream();
    private boolean asked;

    boolean isSequenced(Message message) {
        return sequenced.carries(message);
    }

    boolean isImmediate(Message message) {
        return !asked || immediate.carries(message);
    }

    @Override
    public void addSequenced(Class<? extends AspnMessage> type, @Nullable String source) {
        ask(sequenced).wishes.add(new Wish(type, source, true));
    }

    @Override
    public void removeSequenced(Class<? extends AspnMessage> type, @Nullable String source) {
        ask(sequenced).wishes.add(new Wish(type, source, false));
    }

    @Override
    public void sequencedAll(boolean enable) {
        ask(sequenced).setAll(enable);
    }

    @Override
    public void addImmediate(Class<? extends AspnMessage> type, @Nullable String source) {
        ask(immediate).wishes.add(new Wish(type, source, true));
    }

    @Override
    public void removeImmediate(Class<? extends AspnMessage> type, @Nullable String source) {
        ask(immediate).wishes.add(new Wish(type, source, false));
    }

    @Override
    public void immediateAll(boolean enable) {
        ask(immediate).setAll(enable);
    }

    private Stream ask(Stream stream) {
        asked = true;
        return stream;
    }
}
