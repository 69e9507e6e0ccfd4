package dev.tiller.pntos.lcm;

/** Bytes that are not the message they claim to be. Checked, because any log or network may deliver them. */
public final class MalformedMessageException extends Exception {
    private static final long serialVersionUID = 1L;

    MalformedMessageException(String cause) {
        // No stack trace: this is about the data, and a bad sender may cause thousands a second.
        super(cause, null, false, false);
    }
}
