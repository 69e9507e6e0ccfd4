package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes messages of multicast datagrams. Fragments may come in any order or twice; memory stays bounded. */
final class DatagramReader {
    private static final int MOST_UNFINISHED = 8;

    private record Origin(SocketAddress sender, int sequence) {}

    /** A fragmented message, of which only the bookkeeping is kept when nobody wants it. */
    private static final class Parts {
        final int size;
        final int count;
        final BitSet seen = new BitSet();
        long bytesSeen;

        @Nullable
        String channel;

        byte @Nullable [] payload;

        Parts(int size, int count) {
            this.size = size;
            this.count = count;
        }
    }

    private final Predicate<String> wanted;
    private final Map<Origin, Parts> unfinished = new LinkedHashMap<>();

    DatagramReader(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    void read(SocketAddress sender, ByteBuffer datagram, Link.Receiver receiver) {
        try {
            Decoder in = new Decoder(datagram);
            int magic = in.int32();
            int sequence = in.int32();
            if (magic == Datagrams.WHOLE) {
                String channel = channelOf(datagram);
                if (wanted.test(channel)) {
                    receiver.message(channel, datagram);
                }
            } else if (magic == Datagrams.FRAGMENT) {
                fragment(new Origin(sender, sequence), datagram, receiver);
            } else {
                throw new MalformedMessageException("not LCM");
            }
        } catch (MalformedMessageException malformed) {
            receiver.refused("a datagram from " + sender + ": " + malformed.getMessage());
        }
    }

    private void fragment(Origin origin, ByteBuffer datagram, Link.Receiver receiver) throws MalformedMessageException {
        Decoder in = new Decoder(datagram);
        int size = in.int32();
        int offset = in.int32();
        int number = Short.toUnsignedInt(in.int16());
        int count = Short.toUnsignedInt(in.int16());
        String channel = number == 0 ? channelOf(datagram) : null;
        int length = datagram.remaining();
        if (number >= count || offset < 0 || (long) offset + length > size) {
            throw new MalformedMessageException("a fragment lies outside its message");
        }
        Parts parts = partsOf(origin, size, count, receiver);
        if (parts.seen.get(number)) {
            return;
        }
        parts.seen.set(number);
        parts.bytesSeen += length;
        if (channel != null) {
            parts.channel = channel;
        }
        if (mayBeWanted(parts) && size <= Link.LARGEST_MESSAGE_BYTES) {
            parts.payload = parts.payload == null ? new byte[size] : parts.payload;
            datagram.get(parts.payload, offset, length);
        }
        if (parts.seen.cardinality() == count) {
            unfinished.remove(origin);
            deliver(parts, receiver);
        }
    }

    private Parts partsOf(Origin origin, int size, int count, Link.Receiver receiver) {
        Parts parts = unfinished.get(origin);
        if (parts == null || parts.size != size || parts.count != count) {
            parts = new Parts(size, count);
            unfinished.put(origin, parts);
        }
        if (unfinished.size() > MOST_UNFINISHED) {
            Map.Entry<Origin, Parts> oldest = unfinished.entrySet().iterator().next();
            if (mayBeWanted(oldest.getValue())) {
                receiver.refused("a message from " + oldest.getKey().sender() + ": some fragments never came");
            }
            unfinished.remove(oldest.getKey());
        }
        return parts;
    }

    private void deliver(Parts parts, Link.Receiver receiver) throws MalformedMessageException {
        if (parts.channel == null || !wanted.test(parts.channel)) {
            return;
        }
        if (parts.payload == null) {
            throw new MalformedMessageException(parts.size + " bytes on " + parts.channel + " is over the limit");
        }
        if (parts.bytesSeen != parts.size) {
            throw new MalformedMessageException("the fragments do not add up to their message");
        }
        receiver.message(parts.channel, ByteBuffer.wrap(parts.payload));
    }

    private boolean mayBeWanted(Parts parts) {
        return parts.channel == null || wanted.test(parts.channel);
    }

    private static String channelOf(ByteBuffer datagram) throws MalformedMessageException {
        byte[] name = new byte[Link.LONGEST_CHANNEL_BYTES + 1];
        for (int length = 0; length < name.length && datagram.hasRemaining(); length++) {
            name[length] = datagram.get();
            if (name[length] == 0) {
                return new String(name, 0, length, UTF_8);
            }
        }
        throw new MalformedMessageException("the channel's name has no end");
    }
}
