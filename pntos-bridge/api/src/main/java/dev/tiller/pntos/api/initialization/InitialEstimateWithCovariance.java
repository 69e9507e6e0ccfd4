package dev.tiller.pntos.api.initialization;

import dev.tiller.pntos.api.fusion.EstimateWithCovariance;

/**
 * Where a state block may start.
 *
 * @param timeNanos when the belief is valid
 * @param estimateWithCovariance the belief
 * @param status how far the initialisation had come
 */
public record InitialEstimateWithCovariance(
        long timeNanos, EstimateWithCovariance estimateWithCovariance, InitializationStatus status) {}
