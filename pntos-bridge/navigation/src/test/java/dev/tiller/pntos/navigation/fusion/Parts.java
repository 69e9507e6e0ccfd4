package dev.tiller.pntos.navigation.fusion;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.StateView;
import dev.tiller.pntos.api.fusion.VirtualStateBlock;
import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.Header;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Small linear blocks and processors for tests. */
final class Parts {
    static final long SECOND = 1_000_000_000;

    /** A position and its rate, with white noise on the rate. */
    record Track(String label, double noise) implements StandardStateBlock {
        @Override
        public int numStates() {
            return 2;
        }

        @Override
        public StandardDynamicsModel generateDynamics(StateView states, long fromNanos, long toNanos) {
            double seconds = (toNanos - fromNanos) / 1e9;
            return StandardDynamicsModel.linear(matrix(2, 1, seconds, 0, 1), matrix(2, 0, 0, 0, noise * seconds));
        }

        @Override
        public Track copy() {
            return this;
        }
    }

    /** Reads an altitude as a weighted sum of states, less an offset that comes as auxiliary data. */
    static final class Sum implements StandardMeasurementProcessor {
        private final String label;
        private final List<String> blocks;
        private final double[] weights;
        private double offset;

        Sum(String label, List<String> blocks, double... weights) {
            this.label = label;
            this.blocks = blocks;
            this.weights = weights;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public List<String> stateBlockLabels() {
            return blocks;
        }

        @Override
        public void receiveAuxData(List<Message> aux) {
            offset = ((Altitude) aux.get(0).payload()).altitudeM();
        }

        @Override
        public Optional<StandardMeasurementModel> generateModel(Message message, StateView states) {
            return message.payload(Altitude.class)
                    .map(seen -> StandardMeasurementModel.linear(
                            matrix(1, seen.altitudeM() - offset), matrix(1, weights), matrix(1, seen.varianceM2())));
        }

        @Override
        public Sum copy() {
            Sum copy = new Sum(label, blocks, weights);
            copy.offset = offset;
            return copy;
        }
    }

    /** The square of a track's position, and its rate: a conversion that is not linear. */
    record Square(String source, String target) implements VirtualStateBlock {
        @Override
        public DMatrixRMaj convertEstimate(DMatrixRMaj x, long timeNanos) {
            return matrix(2, x.get(0) * x.get(0), x.get(1));
        }

        @Override
        public DMatrixRMaj jacobian(DMatrixRMaj x, long timeNanos) {
            return matrix(2, 2 * x.get(0), 0, 0, 1);
        }

        @Override
        public Square copy() {
            return this;
        }
    }

    private Parts() {}

    static DMatrixRMaj matrix(int rows, double... byRows) {
        return new DMatrixRMaj(rows, byRows.length / rows, true, byRows);
    }

    static Message altitude(double seconds, double metres, double variance) {
        return new Message(
                new Altitude(Header.NONE, Math.round(seconds * 1e9), Altitude.Reference.HAE, metres, variance), "");
    }
}
