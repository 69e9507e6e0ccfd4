package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.StandardStateBlock;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/**
 * A real state block, and where its states lie in the strategy's vector.
 *
 * @param first the index of its first state
 */
record PlacedBlock(StandardStateBlock block, String label, int first, int size) implements UnaryOperator<DMatrixRMaj> {
    PlacedBlock(StandardStateBlock block, int first) {
        this(block, block.label(), first, block.numStates());
    }

    DMatrixRMaj statesIn(DMatrixRMaj all) {
        return Matrices.rows(all, first, size);
    }

    /** It is its own {@link #statesIn} function, which spares each view a lambda. */
    @Override
    public DMatrixRMaj apply(DMatrixRMaj all) {
        return statesIn(all);
    }
}
