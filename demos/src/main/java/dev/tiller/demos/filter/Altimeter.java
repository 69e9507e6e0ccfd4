package dev.tiller.demos.filter;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StateView;
import dev.tiller.pntos.aspn.Altitude;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Measures the sum of some {@link Height}s: the vehicle's, and perhaps an offset of its own. */
record Altimeter(String label, List<String> stateBlockLabels) implements StandardMeasurementProcessor {
    @Override
    public Optional<StandardMeasurementModel> generateModel(Message message, StateView states) {
        DMatrixRMaj sum = new DMatrixRMaj(1, stateBlockLabels.size());
        sum.fill(1);
        return message.payload(Altitude.class)
                .map(seen -> StandardMeasurementModel.linear(scalar(seen.altitudeM()), sum, scalar(seen.varianceM2())));
    }

    @Override
    public Altimeter copy() {
        return this;
    }

    private static DMatrixRMaj scalar(double value) {
        return new DMatrixRMaj(new double[] {value});
    }
}
