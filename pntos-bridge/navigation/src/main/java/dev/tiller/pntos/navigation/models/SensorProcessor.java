package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StateView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Presents a {@link SensorModel} to a fusion engine. */
final class SensorProcessor implements StandardMeasurementProcessor {
    private final String label;
    private final List<String> blocks;
    private final SensorModel model;
    private @Nullable Motion motion;

    SensorProcessor(String label, List<String> blocks, SensorModel model) {
        this.label = label;
        this.blocks = List.copyOf(blocks);
        this.model = model;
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
        motion = Motion.of(aux);
    }

    @Override
    public Optional<StandardMeasurementModel> generateModel(Message message, StateView states) {
        if (motion == null) {
            throw new IllegalStateException(label + " needs the inertial's motion as auxiliary data before a message.");
        }
        double[] own = blocks.size() > 1 ? states.estimate(blocks.get(1)).data : new double[0];
        return model.model(message.payload(), motion, own);
    }

    @Override
    public SensorProcessor copy() {
        SensorProcessor copy = new SensorProcessor(label, blocks, model);
        copy.motion = motion;
        return copy;
    }
}
