package dev.tiller.pntos.cyphal.internal.transport;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Frames on a byte stream: each is stuffed so that it holds no zero (COBS; Cheshire and Baker, 1999), and stands between
 * zeros. An instance takes one stream apart, and passes over whatever on it is no frame.
 */
final class SerialFraming {
    private static final int FULL_BLOCK = 0xFF;
    private static final int MAX_FRAME_BYTES = Reassembler.MAX_TRANSFER_BYTES + Frame.HEADER_BYTES;

    private final ByteArrayOutputStream image = new ByteArrayOutputStream();
    private final Consumer<Frame> receiver;
    private int leftInBlock;
    private boolean zeroFollowsBlock;

    SerialFraming(Consumer<Frame> receiver) {
        this.receiver = receiver;
    }

    static byte[] encode(Frame frame) {
        byte[] plain = frame.toBytes();
        byte[] out = new byte[plain.length + plain.length / (FULL_BLOCK - 1) + 3];
        int blockStart = 1;
        int end = 2;
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] != 0) {
                out[end++] = plain[i];
            }
            if (plain[i] == 0 || (end - blockStart == FULL_BLOCK && i < plain.length - 1)) {
                out[blockStart] = (byte) (end - blockStart);
                blockStart = end++;
            }
        }
        out[blockStart] = (byte) (end - blockStart);
        return Arrays.copyOf(out, end + 1);
    }

    void accept(byte[] chunk, int length) {
        for (int i = 0; i < length; i++) {
            int octet = chunk[i] & 0xFF;
            if (octet == 0) {
                endFrame();
            } else if (leftInBlock > 0) {
                keep(octet);
                leftInBlock--;
            } else {
                if (zeroFollowsBlock) {
                    keep(0);
                }
                leftInBlock = octet - 1;
                zeroFollowsBlock = octet != FULL_BLOCK;
            }
        }
    }

    private void keep(int octet) {
        if (image.size() <= MAX_FRAME_BYTES) {
            image.write(octet);
        }
    }

    private void endFrame() {
        if (leftInBlock == 0 && image.size() <= MAX_FRAME_BYTES) {
            Frame.parse(image.toByteArray(), image.size()).ifPresent(receiver);
        }
        image.reset();
        leftInBlock = 0;
        zeroFollowsBlock = false;
    }
}
