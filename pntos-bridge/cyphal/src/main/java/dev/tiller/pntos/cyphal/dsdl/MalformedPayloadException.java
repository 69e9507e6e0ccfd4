package dev.tiller.pntos.cyphal.dsdl;

/** The bits of a transfer are no value of the expected type. The node drops such a transfer. */
public final class MalformedPayloadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes what is wrong, such as a union tag that the definition does not have. */
    public MalformedPayloadException(String cause) {
        super(cause);
    }
}
