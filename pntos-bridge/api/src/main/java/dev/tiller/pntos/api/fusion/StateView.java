package dev.tiller.pntos.api.fusion;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Reads an engine's current belief, for blocks and processors that linearise about it; pntOS calls it
 * {@code GenXandP}. Labels may be of real or virtual blocks. Results are copies. An unknown label is an
 * {@link IllegalArgumentException}.
 */
public interface StateView {
    /** Returns one block's estimate, as one column. */
    DMatrixRMaj estimate(String blockLabel);

    /** Returns the joint belief about one or more blocks, in the order given. */
    EstimateWithCovariance estimateWithCovariance(List<String> blockLabels);
}
