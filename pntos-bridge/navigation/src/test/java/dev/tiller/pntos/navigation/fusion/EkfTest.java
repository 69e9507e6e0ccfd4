package dev.tiller.pntos.navigation.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ejml.dense.row.CommonOps_DDRM.mult;

import dev.tiller.pntos.api.fusion.StandardDynamicsModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

/** The filter's shortcuts against the textbook's dense products, at every size at which they change. */
class EkfTest {
    private final Random random = new Random(1);

    @Test
    void aStepAgreesWithDenseProductsWhicheverStatesStay() {
        for (int trial = 0; trial < 200; trial++) {
            int n = 1 + trial % 12;
            DMatrixRMaj p = covariance(n);
            DMatrixRMaj noise = covariance(n);
            DMatrixRMaj phi = sparse(n, n);
            for (int row = 0; row < n; row++) {
                if (random.nextBoolean()) {
                    Arrays.fill(phi.data, row * n, (row + 1) * n, 0);
                    phi.set(row, random.nextInt(4) == 0 ? random.nextInt(n) : row, 1);
                }
            }
            Ekf filter = filter(p);
            filter.propagate(StandardDynamicsModel.linear(phi, noise));
            assertThat(filter.covariance().data).containsExactly(sandwich(phi, p, noise).data, within(1e-10));
            assertThat(MatrixFeatures_DDRM.isSymmetric(filter.covariance(), 0)).isTrue();
        }
    }

    @Test
    void anUpdateAgreesWithTheKalmanGainForAnyNumberOfTerms() {
        for (int trial = 0; trial < 200; trial++) {
            int n = 1 + trial % 11;
            int m = 1 + trial % 7;
            DMatrixRMaj p = covariance(n);
            DMatrixRMaj h = sparse(m, n);
            DMatrixRMaj r = covariance(m);
            DMatrixRMaj z = RandomMatrices_DDRM.rectangle(m, 1, random);
            Ekf filter = filter(p);
            filter.update(StandardMeasurementModel.linear(z, h, r), innovation -> true);

            DMatrixRMaj inverse = sandwich(h, p, r);
            CommonOps_DDRM.invert(inverse);
            DMatrixRMaj gain = mult(CommonOps_DDRM.multTransB(p, h, null), inverse, null);
            DMatrixRMaj less = CommonOps_DDRM.subtract(p, mult(gain, mult(h, p, null), null), null);
            assertThat(filter.estimate().data).containsExactly(mult(gain, z, null).data, within(1e-10));
            assertThat(filter.covariance().data).containsExactly(less.data, within(1e-10));
            assertThat(MatrixFeatures_DDRM.isSymmetric(filter.covariance(), 0)).isTrue();
        }
    }

    private static Ekf filter(DMatrixRMaj covariance) {
        Ekf filter = new Ekf();
        filter.addStates(new DMatrixRMaj(covariance.numRows, 1), covariance, null);
        return filter;
    }

    private static DMatrixRMaj sandwich(DMatrixRMaj a, DMatrixRMaj p, DMatrixRMaj noise) {
        return CommonOps_DDRM.add(CommonOps_DDRM.multTransB(mult(a, p, null), a, null), noise, null);
    }

    private DMatrixRMaj covariance(int size) {
        return RandomMatrices_DDRM.symmetricPosDef(size, random);
    }

    private DMatrixRMaj sparse(int rows, int columns) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, i -> random.nextBoolean() ? 0 : random.nextGaussian());
        return matrix;
    }
}
