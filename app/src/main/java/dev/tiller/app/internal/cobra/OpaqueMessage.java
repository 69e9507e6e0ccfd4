package dev.tiller.app.internal.cobra;

/**
 * A payload from Cobra that no Java type holds whole. It is recorded, and goes back, exactly as it came.
 *
 * @param format how Cobra reads the data: {@code lcm}, {@code marker}, or {@code serialized:} and an identifier
 * @param timeNanos the time of a marker or of a serialized message
 * @param base64 the data
 */
record OpaqueMessage(String format, long timeNanos, String base64) {}
