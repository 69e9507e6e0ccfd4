package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;

/**
 * A request to write a register and then read it.
 *
 * @param name the register
 * @param value what to write, or {@link RegisterValue.None} to read only
 */
public record RegisterAccess(String name, RegisterValue value) {
    public static final int MAX_NAME_BYTES = 255;

    public static final ServiceType<RegisterAccess, Reading> SERVICE = ServiceType.fixed(
            "uavcan.register.Access.1.0",
            384,
            DsdlCodec.of(
                    (access, out) -> out.text(access.name, MAX_NAME_BYTES).sealed(access.value, RegisterValue.CODEC),
                    in -> new RegisterAccess(in.text(MAX_NAME_BYTES), in.sealed(RegisterValue.CODEC))),
            // The 56 bits are a timestamp, where zero means that the node has no synchronised clock.
            DsdlCodec.of(
                    (reading, out) -> out.unsigned(0, 56)
                            .bool(reading.mutable)
                            .bool(reading.persistent)
                            .sealed(reading.value, RegisterValue.CODEC),
                    in -> new Reading(in.skip(56).bool(), in.bool(), in.sealed(RegisterValue.CODEC))));

    /** Gives the name of the register at an index, or an empty name past the last. */
    public static final ServiceType<Integer, String> LIST = ServiceType.fixed(
            "uavcan.register.List.1.0",
            385,
            DsdlCodec.of((index, out) -> out.unsigned(index, 16), in -> (int) in.unsigned(16)),
            DsdlCodec.of((name, out) -> out.text(name, MAX_NAME_BYTES), in -> in.text(MAX_NAME_BYTES)));

    /**
     * A register as it stands after the request.
     *
     * @param mutable whether other nodes may write it
     * @param persistent whether it outlasts a restart
     * @param value {@link RegisterValue.None} if there is no such register
     */
    public record Reading(boolean mutable, boolean persistent, RegisterValue value) {
        public static final Reading ABSENT = new Reading(false, false, new RegisterValue.None());
    }
}
