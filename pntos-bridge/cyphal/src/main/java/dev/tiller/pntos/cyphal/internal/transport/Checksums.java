package dev.tiller.pntos.cyphal.internal.transport;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;

/** The two checks of a frame: CRC-16/CCITT-FALSE on its header, and CRC-32C on the whole transfer's payload. */
final class Checksums {
    private Checksums() {}

    static int header(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= (bytes[i] & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021) & 0xFFFF;
            }
        }
        return crc;
    }

    static byte[] append(byte[] payload) {
        return ByteBuffer.allocate(payload.length + Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(payload)
                .putInt(transfer(payload, payload.length))
                .array();
    }

    /** The payload without its checksum, or nothing if the two disagree. */
    static Optional<byte[]> strip(byte[] checked) {
        int length = checked.length - Integer.BYTES;
        boolean sound = length >= 0
                && ByteBuffer.wrap(checked).order(ByteOrder.LITTLE_ENDIAN).getInt(length) == transfer(checked, length);
        return sound ? Optional.of(Arrays.copyOf(checked, length)) : Optional.empty();
    }

    private static int transfer(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
