package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;

/** A request or message with no fields. */
public record Empty() {
    static final DsdlCodec<Empty> CODEC = DsdlCodec.of((empty, out) -> {}, in -> new Empty());
}
