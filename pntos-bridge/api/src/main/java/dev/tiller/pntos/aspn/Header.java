package dev.tiller.pntos.aspn;

/**
 * Where a measurement comes from.
 *
 * @param vendorId the maker of the device
 * @param deviceId the device, among that maker's
 * @param contextId the stream, among that device's
 * @param sequenceId counts the stream's messages; it may wrap round
 */
public record Header(long vendorId, long deviceId, long contextId, int sequenceId) {
    /** For a measurement that was computed rather than sensed. */
    public static final Header NONE = new Header(0, 0, 0, 0);
}
