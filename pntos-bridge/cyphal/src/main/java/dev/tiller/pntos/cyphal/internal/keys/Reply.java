package dev.tiller.pntos.cyphal.internal.keys;

/**
 * What came of a request.
 *
 * @param number the request's
 * @param done whether it was carried out
 * @param text the result as a TOML literal, or why there is none
 */
public record Reply(long number, boolean done, String text) {}
