package dev.tiller.pntos.cyphal.internal.transport;

/**
 * What a transfer is about, which the specification calls its data specifier.
 *
 * @param role whether it is a message or one half of a service call
 * @param id the subject-ID or service-ID
 */
public record Port(Role role, int id) {
    public static final int MAX_SUBJECT_ID = 8191;
    public static final int MAX_SERVICE_ID = 511;

    /** The three kinds of transfer. */
    public enum Role {
        MESSAGE,
        REQUEST,
        RESPONSE
    }

    public static Port subject(int id) {
        return new Port(Role.MESSAGE, id);
    }

    public static Port request(int id) {
        return new Port(Role.REQUEST, id);
    }

    public static Port response(int id) {
        return new Port(Role.RESPONSE, id);
    }

    boolean isService() {
        return role != Role.MESSAGE;
    }

    boolean isValid() {
        return id >= 0 && id <= (isService() ? MAX_SERVICE_ID : MAX_SUBJECT_ID);
    }
}
