package dev.tiller.pntos.navigation.fusion;

import static dev.tiller.pntos.navigation.fusion.Parts.SECOND;
import static dev.tiller.pntos.navigation.fusion.Parts.altitude;
import static dev.tiller.pntos.navigation.fusion.Parts.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.CrossCovariances;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.Innovation;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardFusionStrategy;
import dev.tiller.pntos.api.fusion.UpdateResult;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FusionEngineTest {
    private static final List<String> A = List.of("a");

    private final StandardFusionEngine engine = new StandardFusionPlugin()
            .newFusionEngine(StandardFusionEngine.class)
            .orElseThrow();

    @BeforeEach
    void addOneTrack() {
        engine.setStrategy(
                new EkfPlugin().newFusionStrategy(StandardFusionStrategy.class).orElseThrow());
        engine.addStateBlock(
                new Parts.Track("a", 0), new EstimateWithCovariance(matrix(2, 3, 1), matrix(2, 4, 0, 0, 1)));
        engine.addMeasurementProcessor(new Parts.Sum("height", A, 1, 0));
    }

    @Test
    void anUpdatePropagatesFirstAndGivesTheTextbookAnswer() {
        // After 2 s: x = (5, 1), P = (8, 2; 2, 1). With R = 8, S = 16 and K = (1/2, 1/8).
        UpdateResult result = engine.update("height", altitude(2, 13, 8)).orElseThrow();
        assertThat(result.fused()).isTrue();
        assertThat(result.innovation().sigmas()).isEqualTo(2);
        assertClose(engine.estimate("a"), 9, 2);
        assertClose(engine.covariance("a"), 4, 1, 1, 0.75);
    }

    @Test
    void aWatchedOrGatedMeasurementShowsItsInnovationAndChangesNothing() {
        Innovation seen = engine.innovation("height", altitude(0, 12, 5)).orElseThrow();
        assertClose(seen.residual(), 9);
        assertClose(seen.covariance(), 9);
        assertThat(engine.update("height", altitude(0, 12, 5), innovation -> innovation.sigmas() < 2.9))
                .hasValueSatisfying(result -> assertThat(result.fused()).isFalse());
        assertClose(engine.estimate("a"), 3, 1);
        assertClose(engine.covariance("a"), 4, 0, 0, 1);
    }

    @Test
    void aMeasurementWithNanOrAnImpossibleVarianceIsNeverFused() {
        for (Message bad : List.of(
                altitude(0, Double.NaN, 1),
                altitude(0, 1, Double.NaN),
                altitude(0, 1, -9),
                altitude(0, 1, Double.POSITIVE_INFINITY))) {
            UpdateResult result = engine.update("height", bad).orElseThrow();
            assertThat(result.fused()).isFalse();
            assertThat(result.innovation().sigmas()).isInfinite();
        }
        assertClose(engine.estimate("a"), 3, 1);
    }

    @Test
    void blocksComeAndGoWithTheirCrossCovariances() {
        engine.addStateBlock(
                new Parts.Track("b", 0),
                EstimateWithCovariance.ofSigmas(2, 3),
                new CrossCovariances(Map.of("a", matrix(2, 2, 1, 0, 0))));
        assertClose(engine.crossCovariance("b", "a"), 2, 0, 1, 0);
        engine.update("height", altitude(0, 11, 4));
        engine.removeStateBlock("a");

        assertThat(engine.stateBlockLabels()).containsExactly("b");
        assertClose(engine.estimate("b"), 2, 1);
        assertClose(engine.covariance("b"), 3.5, -0.25, -0.25, 8.875);
        assertThatThrownBy(() -> engine.update("height", altitude(0, 1, 1))).hasMessageContaining("no state block 'a'");
        engine.removeStateBlock("b");
        assertThat(engine.numStates()).isZero();
    }

    @Test
    void aChainOfVirtualBlocksConvertsBeliefsAndMeasurements() {
        engine.addVirtualStateBlock(new StateExtractor("squared", "area", 2, 0));
        assertThat(engine.hasVirtualStateBlock("area")).isFalse();
        engine.addVirtualStateBlock(new Parts.Square("a", "squared"));
        assertThat(engine.hasVirtualStateBlock("area")).isTrue();
        assertClose(engine.estimateWithCovariance(List.of("area", "a")).covariance(), 144, 24, 0, 24, 4, 0, 0, 0, 1);

        // z = x² + x is 12 at the estimate, with a slope of 7.
        engine.addMeasurementProcessor(new Parts.Sum("both", List.of("area", "a"), 1, 1, 0));
        engine.update("both", altitude(0, 14, 4));
        assertClose(engine.estimate("a"), 3 + 2 * 28.0 / 200, 1);
    }

    @Test
    void lookingAheadAndCopiesLeaveTheEngineAsItWas() {
        assertClose(engine.peekAhead(2 * SECOND, A).orElseThrow().covariance(), 8, 2, 2, 1);
        assertThat(engine.peekAhead(-1, A)).isEmpty();
        StandardFusionEngine copy = engine.copy();
        copy.giveMeasurementProcessorAuxData("height", List.of(altitude(0, 100, 0)));
        copy.update("height", altitude(2, 113, 8));
        copy.removeMeasurementProcessor("height");

        assertClose(copy.estimate("a"), 9, 2);
        assertThat(engine.timeNanos()).isZero();
        assertClose(engine.innovation("height", altitude(0, 3, 1)).orElseThrow().residual(), 0);
    }

    @Test
    void wiringFaultsAreNamedAndChangeNothing() {
        assertThatThrownBy(() -> engine.addStateBlock(new Parts.Track("a", 0), EstimateWithCovariance.ofSigmas(1, 1)))
                .hasMessageContaining("already has a state block 'a'");
        assertThatThrownBy(() -> engine.addStateBlock(new Parts.Track("b", 0), EstimateWithCovariance.ofSigmas(1)))
                .hasMessage("b: the initial estimate is 1 by 1, but must be 2 by 1.");
        engine.addMeasurementProcessor(new Parts.Sum("wide", A, 1, 0, 0));
        assertThatThrownBy(() -> engine.update("wide", altitude(0, 1, 1))).hasMessageContaining("wide: H is 1 by 3");
        engine.addVirtualStateBlock(new Parts.Square("p", "q"));
        assertThatThrownBy(() -> engine.addVirtualStateBlock(new Parts.Square("q", "p")))
                .hasMessageContaining("its own source");
        assertThat(engine.numStates()).isEqualTo(2);
        assertClose(engine.estimate("a"), 3, 1);
    }

    private static void assertClose(DMatrixRMaj actual, double... byRows) {
        assertThat(actual.data).containsExactly(byRows, within(1e-12));
    }
}
