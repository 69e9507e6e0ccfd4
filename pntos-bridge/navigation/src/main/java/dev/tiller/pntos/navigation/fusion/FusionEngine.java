package dev.tiller.pntos.navigation.fusion;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.CrossCovariances;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.Innovation;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateBlock;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.api.fusion.VirtualStateBlock;
import dev.tiller.pntos.aspn.AspnMessage;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** The standard fusion engine. It keeps the labels and the time, and leaves the arithmetic to its strategy. */
public final class FusionEngine implements StandardFusionEngine {
    private final Labelled<StandardMeasurementProcessor> processors = new Labelled<>("measurement processor");
    private final JointDynamics dynamics = new JointDynamics();
    private StateLayout layout = new StateLayout();
    private @Nullable StandardFusionStrategy strategy;
    private long timeNanos;

    /** Makes an empty engine at time zero, which needs {@link #setStrategy} before it takes states. */
    public FusionEngine() {}

    /** Makes an empty engine at time zero, on a strategy that has no states yet. */
    public FusionEngine(StandardFusionStrategy strategy) {
        setStrategy(strategy);
    }

    @Override
    public long timeNanos() {
        return timeNanos;
    }

    @Override
    public void setTime(long timeNanos) {
        this.timeNanos = timeNanos;
    }

    @Override
    public Optional<StandardFusionStrategy> strategy() {
        return Optional.ofNullable(strategy);
    }

    @Override
    public void setStrategy(StandardFusionStrategy strategy) {
        if (strategy.numStates() != numStates()) {
            throw new IllegalArgumentException("The strategy holds " + strategy.numStates()
                    + " states, but the engine's blocks have " + numStates() + ".");
        }
        this.strategy = strategy;
    }

    @Override
    public int numStates() {
        return layout.size();
    }

    @Override
    public List<String> stateBlockLabels() {
        return layout.real().labels();
    }

    @Override
    public void addStateBlock(StandardStateBlock block, EstimateWithCovariance initial, CrossCovariances cross) {
        String label = block.label();
        int n = block.numStates();
        layout.requireFree(label);
        DMatrixRMaj withOthers = new DMatrixRMaj(numStates(), n);
        cross.byBlockLabel().forEach((otherLabel, matrix) -> {
            PlacedBlock other = layout.real().get(otherLabel);
            Matrices.shaped(matrix, other.size(), n, "the cross covariance with " + otherLabel, label);
            Matrices.insert(matrix, withOthers, other.first(), 0);
        });
        filter().addStates(
                        Matrices.shaped(initial.estimate(), n, 1, "the initial estimate", label),
                        Matrices.shaped(initial.covariance(), n, n, "the initial covariance", label),
                        withOthers);
        layout.add(block);
    }

    @Override
    public void removeStateBlock(String blockLabel) {
        PlacedBlock placed = layout.real().get(blockLabel);
        filter().removeStates(placed.first(), placed.size());
        layout.remove(blockLabel);
    }

    @Override
    public DMatrixRMaj estimate(String blockLabel) {
        return view(blockLabel).estimate();
    }

    @Override
    public EstimateWithCovariance estimateWithCovariance(List<String> blockLabels) {
        return layout.view(blockLabels, filter().estimate(), timeNanos).belief(filter());
    }

    @Override
    public DMatrixRMaj crossCovariance(String rowBlockLabel, String columnBlockLabel) {
        return view(rowBlockLabel).covarianceWith(view(columnBlockLabel), filter().covariance());
    }

    @Override
    public void setEstimate(String blockLabel, DMatrixRMaj estimate) {
        PlacedBlock placed = layout.real().get(blockLabel);
        filter().setEstimateSlice(
                        Matrices.shaped(estimate, placed.size(), 1, "the estimate", blockLabel), placed.first());
    }

    @Override
    public void setCrossCovariance(String rowBlockLabel, String columnBlockLabel, DMatrixRMaj covariance) {
        PlacedBlock rows = layout.real().get(rowBlockLabel);
        PlacedBlock columns = layout.real().get(columnBlockLabel);
        Matrices.shaped(covariance, rows.size(), columns.size(), "the covariance", rowBlockLabel);
        filter().setCovarianceSlice(CommonOps_DDRM.transpose(covariance, null), columns.first(), rows.first());
        filter().setCovarianceSlice(covariance, rows.first(), columns.first());
    }

    @Override
    public List<String> virtualStateBlockLabels() {
        return layout.virtual().labels();
    }

    @Override
    public boolean hasVirtualStateBlock(String targetLabel) {
        return layout.virtual().has(targetLabel) && layout.real().has(layout.root(targetLabel));
    }

    @Override
    public void addVirtualStateBlock(VirtualStateBlock block) {
        layout.add(block);
    }

    @Override
    public void removeVirtualStateBlock(String targetLabel) {
        layout.virtual().remove(targetLabel);
    }

    @Override
    public List<String> measurementProcessorLabels() {
        return processors.labels();
    }

    @Override
    public void addMeasurementProcessor(StandardMeasurementProcessor processor) {
        processors.add(processor.label(), processor);
    }

    @Override
    public void removeMeasurementProcessor(String processorLabel) {
        processors.remove(processorLabel);
    }

    @Override
    public void propagate(long timeNanos) {
        if (timeNanos > this.timeNanos) {
            filter().propagate(dynamics.between(this.timeNanos, timeNanos, layout, this));
            this.timeNanos = timeNanos;
        }
    }

    @Override
    public Optional<UpdateResult> update(String processorLabel, Message message, Predicate<Innovation> gate) {
        StandardMeasurementProcessor processor = processors.get(processorLabel);
        if (message.payload() instanceof AspnMessage measurement) {
            propagate(measurement.timeNanos());
        }
        return processor.generateModel(message, this).map(model -> {
            JointView seen = layout.view(processor.stateBlockLabels(), filter().estimate(), timeNanos);
            return filter().update(seen.widen(model, numStates(), processorLabel), gate);
        });
    }

    @Override
    public Optional<EstimateWithCovariance> peekAhead(long timeNanos, List<String> blockLabels) {
        if (timeNanos < this.timeNanos) {
            return Optional.empty();
        }
        StandardFusionStrategy ahead = filter();
        if (timeNanos > this.timeNanos) {
            ahead = ahead.copy();
            ahead.propagate(dynamics.between(this.timeNanos, timeNanos, layout, this));
        }
        return Optional.of(layout.view(blockLabels, ahead.estimate(), timeNanos).belief(ahead));
    }

    @Override
    public void giveStateBlockAuxData(String blockLabel, List<Message> aux) {
        layout.real().get(blockLabel).block().receiveAuxData(aux);
    }

    @Override
    public void giveMeasurementProcessorAuxData(String processorLabel, List<Message> aux) {
        processors.get(processorLabel).receiveAuxData(aux);
    }

    @Override
    public void giveVirtualStateBlockAuxData(String targetLabel, List<Message> aux) {
        layout.virtual().get(targetLabel).receiveAuxData(aux);
    }

    @Override
    public FusionEngine copy() {
        FusionEngine copy = new FusionEngine();
        copy.layout = layout.copy();
        copy.strategy = strategy == null ? null : strategy.copy();
        copy.timeNanos = timeNanos;
        processors.all().forEach(processor -> copy.addMeasurementProcessor(processor.copy()));
        return copy;
    }

    private BlockView view(String label) {
        return layout.view(label, filter().estimate(), timeNanos);
    }

    private StandardFusionStrategy filter() {
        if (strategy == null) {
            throw new IllegalStateException("The fusion engine has no strategy. Call setStrategy first.");
        }
        return strategy;
    }
}
