package dev.tiller.pntos.navigation.models;

import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.StateView;
import dev.tiller.pntos.aspn.Covariance;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** A sensor's own errors: independent states that each stay, walk at random, or wander about zero. */
record DriftBlock(String label, List<Drift> drifts) implements StandardStateBlock {
    /** One state. A finite correlation time makes it a first-order Gauss-Markov process. */
    record Drift(double start, double sigma, double correlationS, double walkPerRootS) {
        static Drift walking(double start, double sigma, double walkPerRootS) {
            return new Drift(start, sigma, Double.POSITIVE_INFINITY, walkPerRootS);
        }

        static Drift wandering(double sigma, double correlationS) {
            return new Drift(0, sigma, correlationS, 0);
        }
    }

    EstimateWithCovariance initial() {
        return new EstimateWithCovariance(
                Cells.column(drifts.stream().mapToDouble(Drift::start).toArray()),
                Covariance.ofSigmas(drifts.stream().mapToDouble(Drift::sigma).toArray())
                        .toMatrix());
    }

    @Override
    public int numStates() {
        return drifts.size();
    }

    @Override
    public StandardDynamicsModel generateDynamics(StateView states, long fromNanos, long toNanos) {
        double seconds = (toNanos - fromNanos) / 1e9;
        DMatrixRMaj phi = new DMatrixRMaj(numStates(), numStates());
        DMatrixRMaj qd = new DMatrixRMaj(numStates(), numStates());
        for (int i = 0; i < numStates(); i++) {
            Drift drift = drifts.get(i);
            double kept = Math.exp(-seconds / drift.correlationS());
            phi.set(i, i, kept);
            qd.set(
                    i,
                    i,
                    drift.sigma() * drift.sigma() * (1 - kept * kept)
                            + drift.walkPerRootS() * drift.walkPerRootS() * seconds);
        }
        return StandardDynamicsModel.linear(phi, qd);
    }

    @Override
    public DriftBlock copy() {
        return this;
    }
}
