package dev.tiller.pntos.navigation.fusion;

import dev.tiller.pntos.api.fusion.Innovation;
import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.UpdateResult;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;

/** The extended Kalman filter. Its covariance stays exactly symmetric, and zeros in a Jacobian cost almost nothing. */
public final class Ekf implements StandardFusionStrategy {
    private static final String NAME = "EKF";

    private final SparseRows jacobian = new SparseRows();
    private final DMatrixRMaj half = new DMatrixRMaj(0, 0);
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private DMatrixRMaj x = new DMatrixRMaj(0, 1);
    private DMatrixRMaj p = new DMatrixRMaj(0, 0);

    /** Makes a filter with no states. */
    public Ekf() {}

    @Override
    public int numStates() {
        return x.numRows;
    }

    @Override
    public int addStates(DMatrixRMaj estimate, DMatrixRMaj covariance, @Nullable DMatrixRMaj crossCovariance) {
        int old = numStates();
        int added = estimate.numRows;
        DMatrixRMaj grownX = new DMatrixRMaj(old + added, 1);
        DMatrixRMaj grownP = new DMatrixRMaj(old + added, old + added);
        Matrices.insert(x, grownX, 0, 0);
        Matrices.insert(p, grownP, 0, 0);
        Matrices.insert(Matrices.shaped(estimate, added, 1, "the new estimate", NAME), grownX, old, 0);
        Matrices.insert(Matrices.shaped(covariance, added, added, "the new covariance", NAME), grownP, old, old);
        if (crossCovariance != null) {
            Matrices.insert(Matrices.shaped(crossCovariance, old, added, "the cross covariance", NAME), grownP, 0, old);
            Matrices.insert(CommonOps_DDRM.transpose(crossCovariance, null), grownP, old, 0);
        }
        x = grownX;
        p = grownP;
        return old;
    }

    @Override
    public void removeStates(int firstIndex, int count) {
        Objects.checkFromIndexSize(firstIndex, count, numStates());
        int[] kept = new int[numStates() - count];
        Arrays.setAll(kept, i -> i < firstIndex ? i : i + count);
        x = CommonOps_DDRM.extract(x, kept, kept.length, new int[] {0}, 1, null);
        p = CommonOps_DDRM.extract(p, kept, kept.length, kept, kept.length, null);
    }

    @Override
    public DMatrixRMaj estimate() {
        return x;
    }

    @Override
    public DMatrixRMaj covariance() {
        return p;
    }

    @Override
    public void setEstimateSlice(DMatrixRMaj estimate, int firstIndex) {
        Matrices.insert(estimate, x, firstIndex, 0);
    }

    @Override
    public void setCovarianceSlice(DMatrixRMaj covariance, int firstRow, int firstColumn) {
        Matrices.insert(covariance, p, firstRow, firstColumn);
    }

    @Override
    public void propagate(StandardDynamicsModel model) {
        int n = numStates();
        jacobian.load(Matrices.shaped(model.phi(), n, n, "Phi", NAME));
        Matrices.shaped(model.qd(), n, n, "Qd", NAME);
        x.setTo(Matrices.shaped(model.g().apply(x), n, 1, "g(x)", NAME));
        jacobian.transformInPlace(p, model.qd(), half);
    }

    @Override
    public UpdateResult update(StandardMeasurementModel model, Predicate<Innovation> gate) {
        int m = model.z().numRows;
        DMatrixRMaj residual = Matrices.shaped(model.z(), m, 1, "z", NAME).copy();
        DMatrixRMaj predicted = Matrices.shaped(model.h().apply(x), m, 1, "h(x)", NAME);
        SparseRows.addScaled(predicted.data, 0, -1, residual.data, 0, m);
        DMatrixRMaj expected = new DMatrixRMaj(m, m);
        jacobian.load(Matrices.shaped(model.jacobian(), m, numStates(), "H", NAME));
        jacobian.transform(p, Matrices.shaped(model.r(), m, m, "R", NAME), half, expected);

        DMatrixRMaj root = expected.copy();
        double[] whitened = residual.data.clone();
        double sigmas = Double.POSITIVE_INFINITY;
        if (!MatrixFeatures_DDRM.hasUncountable(root) && cholesky.decompose(root)) {
            TriangularSolver_DDRM.solveL(root.data, whitened, m);
            sigmas = length(whitened);
        }
        Innovation innovation = new Innovation(residual, expected, sigmas);
        boolean fused = Double.isFinite(sigmas) && gate.test(innovation);
        if (fused) {
            TriangularSolver_DDRM.solveL(root.data, half.data, m, numStates());
            fuse(half.data, whitened);
        }
        return new UpdateResult(innovation, fused);
    }

    @Override
    public Ekf copy() {
        Ekf copy = new Ekf();
        copy.x = x.copy();
        copy.p = p.copy();
        return copy;
    }

    /** With {@code S = L Lᵀ} and {@code W = L⁻¹ H P}, the update is {@code x += Wᵀ L⁻¹ r} and {@code P -= Wᵀ W}. */
    private void fuse(double[] w, double[] whitened) {
        int n = numStates();
        for (int row = 0; row < whitened.length; row++) {
            SparseRows.addScaled(w, row * n, whitened[row], x.data, 0, n);
        }
        for (int row = 0; row < whitened.length; row += 3) {
            subtractThreeSquares(w, row, whitened.length - 1, n);
        }
    }

    /** Takes three rows of W at once, so that a fix needs one pass over P. Past the last row, factors are 0. */
    private void subtractThreeSquares(double[] w, int row, int last, int n) {
        double[] covariance = p.data;
        int atA = row * n;
        int atB = Math.min(row + 1, last) * n;
        int atC = Math.min(row + 2, last) * n;
        for (int i = 0; i < n; i++) {
            double a = w[atA + i];
            double b = row + 1 <= last ? w[atB + i] : 0;
            double c = row + 2 <= last ? w[atC + i] : 0;
            for (int j = i; j < n; j++) {
                double less = covariance[i * n + j] - (a * w[atA + j] + b * w[atB + j] + c * w[atC + j]);
                covariance[i * n + j] = less;
                covariance[j * n + i] = less;
            }
        }
    }

    private static double length(double[] vector) {
        double squared = 0;
        for (double element : vector) {
            squared += element * element;
        }
        return Double.isNaN(squared) ? Double.POSITIVE_INFINITY : Math.sqrt(squared);
    }
}
