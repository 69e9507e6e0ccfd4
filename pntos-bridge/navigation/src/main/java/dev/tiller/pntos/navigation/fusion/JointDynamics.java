package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StateView;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Puts the blocks' dynamics together along the diagonal, in matrices that are reused from step to step. */
final class JointDynamics {
    private final DMatrixRMaj phi = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj qd = new DMatrixRMaj(0, 0);
    private final List<PlacedBlock> blocks = new ArrayList<>();
    private final List<StandardDynamicsModel> models = new ArrayList<>();
    private final StandardDynamicsModel joint = new StandardDynamicsModel(this::move, phi, qd);

    /** Describes one step of all states. The result holds until the next call. */
    StandardDynamicsModel between(long fromNanos, long toNanos, StateLayout layout, StateView states) {
        blocks.clear();
        models.clear();
        phi.reshape(layout.size(), layout.size());
        qd.reshape(layout.size(), layout.size());
        phi.zero();
        qd.zero();
        for (PlacedBlock placed : layout.real().all()) {
            StandardDynamicsModel model = placed.block().generateDynamics(states, fromNanos, toNanos);
            int n = placed.size();
            String label = placed.block().label();
            Matrices.insert(Matrices.shaped(model.phi(), n, n, "Phi", label), phi, placed.first(), placed.first());
            Matrices.insert(Matrices.shaped(model.qd(), n, n, "Qd", label), qd, placed.first(), placed.first());
            blocks.add(placed);
            models.add(model);
        }
        return joint;
    }

    private DMatrixRMaj move(DMatrixRMaj all) {
        DMatrixRMaj moved = new DMatrixRMaj(all.numRows, 1);
        for (int i = 0; i < blocks.size(); i++) {
            PlacedBlock placed = blocks.get(i);
            DMatrixRMaj part = models.get(i).g().apply(placed.statesIn(all));
            Matrices.shaped(part, placed.size(), 1, "g(x)", placed.block().label());
            System.arraycopy(part.data, 0, moved.data, placed.first(), placed.size());
        }
        return moved;
    }
}
