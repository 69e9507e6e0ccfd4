package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.BitReader;
import dev.tiller.pntos.cyphal.dsdl.BitWriter;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import java.util.HexFormat;

/**
 * A request for a node-ID when its sender is anonymous, and otherwise the answer.
 *
 * @param nodeId the preferred or the granted node-ID
 * @param uniqueId whose it is, in hexadecimal: sixteen bytes, or in the older form a six-byte hash
 */
public record Allocation(int nodeId, String uniqueId) {
    public static final int NO_PREFERENCE = 0xFFFF;
    private static final int HASH_BYTES = 6;

    public static final MessageType<Allocation> TYPE = MessageType.fixed(
            "uavcan.pnp.NodeIDAllocationData.2.0",
            8165,
            DsdlCodec.of(
                    (it, out) -> out.unsigned(it.nodeId, 16)
                            .fixedBytes(HexFormat.of().parseHex(it.uniqueId)),
                    in -> new Allocation((int) in.unsigned(16), hex(in, NodeInfo.UNIQUE_ID_BYTES))));

    /** The form that nodes on small frames use. */
    public static final MessageType<Allocation> HASHED_TYPE = MessageType.fixed(
            "uavcan.pnp.NodeIDAllocationData.1.0", 8166, DsdlCodec.of(Allocation::writeHashed, Allocation::readHashed));

    private void writeHashed(BitWriter out) {
        out.fixedBytes(HexFormat.of().parseHex(uniqueId)).length(nodeId == NO_PREFERENCE ? 0 : 1, 1);
        if (nodeId != NO_PREFERENCE) {
            out.unsigned(nodeId, 16);
        }
    }

    private static Allocation readHashed(BitReader in) {
        String hash = hex(in, HASH_BYTES);
        return new Allocation(in.length(1) == 0 ? NO_PREFERENCE : (int) in.unsigned(16), hash);
    }

    private static String hex(BitReader in, int bytes) {
        return HexFormat.of().formatHex(in.fixedBytes(bytes));
    }
}
