package dev.tiller.pntos.api.fusion;

import dev.tiller.blackboard.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;

/**
 * A filter put together from labelled parts, which may come and go while it runs. It needs a strategy before anything
 * else. Matrices that it returns are copies. An unknown or doubled label, or a matrix of the wrong shape, is an
 * {@link IllegalArgumentException} that leaves the belief as it was.
 */
public interface StandardFusionEngine extends StateView {
    /** When the current belief is valid. */
    long timeNanos();

    /** Declares the current belief valid at another time, without propagating: for a start or a restart. */
    void setTime(long timeNanos);

    /** The arithmetic in use, if it has been set. */
    Optional<StandardFusionStrategy> strategy();

    /** Sets the arithmetic. It must hold as many states as the engine: none, at first. */
    void setStrategy(StandardFusionStrategy strategy);

    /** Counts the states of all real blocks. */
    int numStates();

    /** Lists the real blocks, in the order of their states. */
    List<String> stateBlockLabels();

    /** Adds states that are independent of the others. */
    default void addStateBlock(StandardStateBlock block, EstimateWithCovariance initial) {
        addStateBlock(block, initial, CrossCovariances.NONE);
    }

    /** Adds states whose errors correlate with those of blocks already here. */
    void addStateBlock(StandardStateBlock block, EstimateWithCovariance initial, CrossCovariances cross);

    /** Forgets a real block. Processors and virtual blocks that name it stay, but fail until it is back. */
    void removeStateBlock(String blockLabel);

    /** Returns the covariance of a real or virtual block. */
    default DMatrixRMaj covariance(String blockLabel) {
        return crossCovariance(blockLabel, blockLabel);
    }

    /** Returns the covariance between two real or virtual blocks. */
    DMatrixRMaj crossCovariance(String rowBlockLabel, String columnBlockLabel);

    /** Overwrites a real block's estimate, as after its errors have been fed back to an inertial. */
    void setEstimate(String blockLabel, DMatrixRMaj estimate);

    /** Overwrites a real block's covariance, and leaves its correlations with other blocks. */
    default void setCovariance(String blockLabel, DMatrixRMaj covariance) {
        setCrossCovariance(blockLabel, blockLabel, covariance);
    }

    /** Overwrites the covariance between two real blocks, on both sides of the diagonal. */
    void setCrossCovariance(String rowBlockLabel, String columnBlockLabel, DMatrixRMaj covariance);

    /** Lists the targets of all virtual blocks, whether or not their sources are here. */
    List<String> virtualStateBlockLabels();

    /** Whether this is the target of a virtual block whose chain of sources ends at a real block. */
    boolean hasVirtualStateBlock(String targetLabel);

    /** Adds a view of another block, which need not be here yet. */
    void addVirtualStateBlock(VirtualStateBlock block);

    /** Forgets the virtual block with this target. */
    void removeVirtualStateBlock(String targetLabel);

    /** Lists the processors, oldest first. */
    List<String> measurementProcessorLabels();

    /** Adds a processor, whose blocks need not be here until its first message. */
    void addMeasurementProcessor(StandardMeasurementProcessor processor);

    /** Forgets a processor. What it fused stays fused. */
    void removeMeasurementProcessor(String processorLabel);

    /** Moves the belief forward to a time. A time that is not later than the engine's changes nothing. */
    void propagate(long timeNanos);

    /**
     * Propagates to a measurement's time, compares it with the estimate, and fuses it if it passes the gate. A
     * measurement older than the engine's time, or one that is no ASPN message, meets the current states.
     *
     * @param processorLabel who models the message
     * @param message the measurement
     * @param gate decides by the innovation; it is not asked about one that is not finite
     * @return empty if the processor had no use for the message
     */
    Optional<UpdateResult> update(String processorLabel, Message message, Predicate<Innovation> gate);

    /** Fuses a measurement however large its innovation. */
    default Optional<UpdateResult> update(String processorLabel, Message message) {
        return update(processorLabel, message, innovation -> true);
    }

    /** Propagates to a measurement's time and compares it with the estimate, without fusing it. */
    default Optional<Innovation> innovation(String processorLabel, Message message) {
        return update(processorLabel, message, innovation -> false).map(UpdateResult::innovation);
    }

    /** Predicts the joint belief about some blocks and changes nothing. Empty for a time before the engine's. */
    Optional<EstimateWithCovariance> peekAhead(long timeNanos, List<String> blockLabels);

    /** Passes messages to {@link StandardStateBlock#receiveAuxData}. */
    void giveStateBlockAuxData(String blockLabel, List<Message> aux);

    /** Passes messages to {@link StandardMeasurementProcessor#receiveAuxData}. */
    void giveMeasurementProcessorAuxData(String processorLabel, List<Message> aux);

    /** Passes messages to {@link VirtualStateBlock#receiveAuxData}. */
    void giveVirtualStateBlockAuxData(String targetLabel, List<Message> aux);

    /** Returns an independent engine with the same belief and copies of all parts. */
    StandardFusionEngine copy();
}
