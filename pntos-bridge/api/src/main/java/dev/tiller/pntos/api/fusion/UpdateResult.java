package dev.tiller.pntos.api.fusion;

/**
 * What became of a measurement.
 *
 * @param innovation how it compared with the estimate before any fusing
 * @param fused whether it went into the estimate
 */
public record UpdateResult(Innovation innovation, boolean fused) {}
