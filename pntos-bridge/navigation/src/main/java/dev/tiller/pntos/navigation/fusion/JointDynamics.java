package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StateView;
import org.ejml.data.DMatrixRMaj;

/** Puts the blocks' dynamics together along the diagonal, in matrices that are reused from step to step. */
final class JointDynamics {
    private final DMatrixRMaj phi = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj qd = new DMatrixRMaj(0, 0);
    private final StandardDynamicsModel joint = new StandardDynamicsModel(this::move, phi, qd);
    private PlacedBlock[] blocks = {};
    private StandardDynamicsModel[] models = {};

    /** Describes one step of all states. The result holds until the next call. */
    StandardDynamicsModel between(long fromNanos, long toNanos, StateLayout layout, StateView states) {
        if (layout.placed() != blocks) {
            blocks = layout.placed();
            phi.setTo(new DMatrixRMaj(layout.size(), layout.size()));
            qd.setTo(phi);
            models = new StandardDynamicsModel[blocks.length];
        }
        for (int i = 0; i < blocks.length; i++) {
            PlacedBlock placed = blocks[i];
            StandardDynamicsModel model = placed.block().generateDynamics(states, fromNanos, toNanos);
            int n = placed.size();
            Matrices.insert(
                    Matrices.shaped(model.phi(), n, n, "Phi", placed.label()), phi, placed.first(), placed.first());
            Matrices.insert(
                    Matrices.shaped(model.qd(), n, n, "Qd", placed.label()), qd, placed.first(), placed.first());
            models[i] = model;
        }
        return joint;
    }

    private DMatrixRMaj move(DMatrixRMaj all) {
        DMatrixRMaj moved = new DMatrixRMaj(all.numRows, 1);
        for (int i = 0; i < blocks.length; i++) {
            PlacedBlock placed = blocks[i];
            DMatrixRMaj part = models[i].g().apply(placed.statesIn(all));
            Matrices.shaped(part, placed.size(), 1, "g(x)", placed.label());
            System.arraycopy(part.data, 0, moved.data, placed.first(), placed.size());
        }
        return moved;
    }
}
