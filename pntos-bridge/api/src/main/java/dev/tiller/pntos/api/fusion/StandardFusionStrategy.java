package dev.tiller.pntos.api.fusion;

import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The arithmetic of a linearised Gaussian filter, such as an EKF, over states that it knows only by index. */
public interface StandardFusionStrategy {
    /** How many states are being estimated. */
    int numStates();

    /**
     * Appends states.
     *
     * @param estimate their initial values, as one column
     * @param covariance their initial covariance
     * @param crossCovariance a row for each old state and a column for each new one; null if they are independent
     * @return the index of the first new state
     */
    int addStates(DMatrixRMaj estimate, DMatrixRMaj covariance, @Nullable DMatrixRMaj crossCovariance);

    /** Forgets a run of states; those after it move down. */
    void removeStates(int firstIndex, int count);

    /** The estimate of all states. Do not change it, or keep it past the next call that changes the strategy. */
    DMatrixRMaj estimate();

    /** The covariance of all states. Do not change it, or keep it past the next call that changes the strategy. */
    DMatrixRMaj covariance();

    /** Overwrites a run of the estimate. */
    void setEstimateSlice(DMatrixRMaj estimate, int firstIndex);

    /** Overwrites a rectangle of the covariance. The caller keeps the whole symmetric. */
    void setCovarianceSlice(DMatrixRMaj covariance, int firstRow, int firstColumn);

    /** Moves all states one step through time. */
    void propagate(StandardDynamicsModel model);

    /** Compares a measurement with the estimate, and fuses it if its innovation is finite and passes the gate. */
    UpdateResult update(StandardMeasurementModel model, Predicate<Innovation> gate);

    /** Returns an independent strategy with the same belief. */
    StandardFusionStrategy copy();
}
