package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.Codec;

/** A request or message with no fields. */
public record Empty() {
    static final Codec<Empty> CODEC = Codec.of((empty, out) -> {}, in -> new Empty());
}
