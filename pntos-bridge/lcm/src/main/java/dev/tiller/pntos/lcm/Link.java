package dev.tiller.pntos.lcm;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One connection to an LCM network. One thread receives while another sends; closing it, from any, ends both. */
interface Link extends Closeable {
    /** LCM's own limit on a channel's name. */
    int LONGEST_CHANNEL_BYTES = 63;
    /** A larger message is refused rather than held, so that no sender can fill the heap. */
    int LARGEST_MESSAGE_BYTES = 1 << 20;

    /** Hears what arrives, on the receiving thread. */
    interface Receiver {
        /** The payload is valid only during the call. */
        void message(String channel, ByteBuffer payload);

        /** Something arrived that was not LCM, or a message could not be completed. */
        default void refused(String cause) {}
    }

    /** Which channels to hear: as a test, and as the regular expression that a tcpq server wants. */
    record Subscription(Predicate<String> wanted, String pattern) {
        static Subscription to(Set<String> channels) {
            String pattern = channels.stream()
                    .map(channel -> channel.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0"))
                    .collect(Collectors.joining("|"));
            return new Subscription(channels::contains, pattern);
        }
    }

    static Link to(LcmUrl url, Subscription subscription) throws IOException {
        return url.multicast() ? new UdpmLink(url, subscription) : new TcpqLink(url, subscription);
    }

    void connect() throws IOException;

    /** Waits for one datagram or frame, which need not complete a wanted message. */
    void receive(Receiver receiver) throws IOException;

    void send(String channel, byte[] payload) throws IOException;
}
