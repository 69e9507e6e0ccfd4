package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.BitReader;
import dev.tiller.pntos.cyphal.dsdl.BitWriter;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import java.util.HexFormat;

/**
 * Who a node is.
 *
 * @param name a reversed domain name, such as {@code com.example.imu}
 * @param softwareMajor its software's major version
 * @param softwareMinor its software's minor version
 * @param uniqueId sixteen bytes that no other node has, in hexadecimal
 */
public record NodeInfo(String name, int softwareMajor, int softwareMinor, String uniqueId) {
    public static final int MAX_NAME_BYTES = 50;
    public static final int UNIQUE_ID_BYTES = 16;

    public static final ServiceType<Empty, NodeInfo> SERVICE = ServiceType.fixed(
            "uavcan.node.GetInfo.1.0", 430, Empty.CODEC, DsdlCodec.of(NodeInfo::write, NodeInfo::read));

    private void write(BitWriter out) {
        out.unsigned(1, 8).unsigned(0, 8); // Protocol 1.0.
        out.unsigned(0, 16); // A software node has no hardware version.
        out.unsigned(softwareMajor, 8).unsigned(softwareMinor, 8);
        out.unsigned(0, 64); // No revision is stated.
        out.fixedBytes(HexFormat.of().parseHex(uniqueId)).text(name, MAX_NAME_BYTES);
        out.length(0, 1).length(0, 222); // No image checksum, no certificate.
    }

    private static NodeInfo read(BitReader in) {
        int major = (int) in.skip(32).unsigned(8);
        int minor = (int) in.unsigned(8);
        String uniqueId = HexFormat.of().formatHex(in.skip(64).fixedBytes(UNIQUE_ID_BYTES));
        return new NodeInfo(in.text(MAX_NAME_BYTES), major, minor, uniqueId);
    }
}
