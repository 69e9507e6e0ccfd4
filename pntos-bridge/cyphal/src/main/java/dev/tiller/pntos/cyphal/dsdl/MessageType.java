package dev.tiller.pntos.cyphal.dsdl;

import java.util.OptionalInt;

/**
 * A DSDL message definition.
 *
 * @param <T> the Java form of a message
 * @param name the full name with its version, such as {@code uavcan.si.unit.length.Scalar.1.0}
 * @param fixedSubjectId the subject-ID that the definition fixes, if it fixes one
 * @param codec the layout of a message
 */
public record MessageType<T>(String name, OptionalInt fixedSubjectId, DsdlCodec<T> codec) {
    /** A type whose subject-ID comes from a register. */
    public static <T> MessageType<T> of(String name, DsdlCodec<T> codec) {
        return new MessageType<>(name, OptionalInt.empty(), codec);
    }

    /** A type with a fixed subject-ID, which is used unless a register gives another. */
    public static <T> MessageType<T> fixed(String name, int subjectId, DsdlCodec<T> codec) {
        return new MessageType<>(name, OptionalInt.of(subjectId), codec);
    }
}
