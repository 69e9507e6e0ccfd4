package dev.tiller.pntos.cyphal.dsdl;

import java.util.OptionalInt;

/**
 * A DSDL service definition.
 *
 * @param <Q> the Java form of a request
 * @param <R> the Java form of a response
 * @param name the full name with its version, such as {@code uavcan.node.GetInfo.1.0}
 * @param fixedServiceId the service-ID that the definition fixes, if it fixes one
 * @param request the layout of the fields above the definition's {@code ---}
 * @param response the layout of those below it
 */
public record ServiceType<Q, R>(String name, OptionalInt fixedServiceId, DsdlCodec<Q> request, DsdlCodec<R> response) {
    /** A type whose service-ID comes from a register. */
    public static <Q, R> ServiceType<Q, R> of(String name, DsdlCodec<Q> request, DsdlCodec<R> response) {
        return new ServiceType<>(name, OptionalInt.empty(), request, response);
    }

    /** A type with a fixed service-ID, which is used unless a register gives another. */
    public static <Q, R> ServiceType<Q, R> fixed(
            String name, int serviceId, DsdlCodec<Q> request, DsdlCodec<R> response) {
        return new ServiceType<>(name, OptionalInt.of(serviceId), request, response);
    }
}
