package dev.tiller.pntos.navigation.fusion;

import static dev.tiller.pntos.navigation.fusion.Parts.SECOND;
import static dev.tiller.pntos.navigation.fusion.Parts.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.CrossCovariances;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.inertial.StrapdownInertial;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives Tiller's engine and inertial the small inputs that Cobra's were given, and compares the answers. */
class CobraComparisonTest {
    private static JsonNode cobra;

    @BeforeAll
    static void askCobra(@TempDir Path folder) throws IOException {
        Path script = Needs.project("pntos-bridge/navigation/src/test/resources/cobra_peer.py");
        String out = Child.command(Needs.python("pntos", "navtk"), script, folder)
                .in(folder)
                .run()
                .outOrFail();
        cobra = new ObjectMapper().readTree(out.substring(out.indexOf("{\"inertial\"")));
    }

    @Test
    void theEngineAgreesWithCobrasToRounding() {
        JsonNode expected = cobra.get("engine");
        FusionEngine engine = new FusionEngine(new Ekf());
        engine.addStateBlock(
                new Parts.Track("a", 0.1), new EstimateWithCovariance(matrix(2, 3, 1), matrix(2, 4, 0, 0, 1)));
        engine.addStateBlock(
                new Parts.Track("b", 0.3),
                EstimateWithCovariance.ofSigmas(2, 3),
                new CrossCovariances(Map.of("a", matrix(2, 1, 0.5, 0, 0.2))));
        engine.addVirtualStateBlock(new Parts.Square("a", "squared"));
        engine.addMeasurementProcessor(new Parts.Sum("both", List.of("b", "a"), 1, 0.5, -1, 0));
        engine.addMeasurementProcessor(new Parts.Sum("virtual", List.of("squared"), 0.1, 1));

        double timeS = 0;
        for (JsonNode step : expected.get("steps")) {
            timeS += 0.25;
            engine.update(
                    step.get("label").asText(),
                    Parts.altitude(timeS, step.get("value").asDouble(), 2));
            assertSame(engine.estimateWithCovariance(List.of("a", "b")), step.get("after"));
        }
        assertSame(engine.estimateWithCovariance(List.of("squared")), expected.get("virtual"));
        assertSame(engine.peekAhead(13 * SECOND, List.of("b", "a")).orElseThrow(), expected.get("ahead"));
        engine.removeStateBlock("a");
        assertSame(engine.estimateWithCovariance(List.of("b")), expected.get("removed"));
    }

    @Test
    void theInertialAgreesWithCobrasNowInThePastAndAfterCorrections() {
        JsonNode expected = cobra.get("inertial");
        Pva start = pva(SECOND, expected.get("start"));
        StrapdownInertial inertial = new StrapdownInertial(start, Duration.ofSeconds(10), Duration.ZERO);
        long nanos = SECOND;
        for (JsonNode sample : expected.get("samples")) {
            nanos += SECOND / 100;
            double[] terms = numbers(sample);
            Imu imu = new Imu(Header.NONE, nanos, Imu.Kind.INTEGRATED, Vector3.of(terms, 0), Vector3.of(terms, 3));
            inertial.processMessage(new Message(imu, "imu"));
        }
        long past = 16_004_000_000L;
        assertNear(inertial.currentSolution(), expected.get("end"));
        assertNear(inertial.solution(past).orElseThrow(), expected.get("past"));
        InertialForcesRates felt = inertial.forcesAndRates(past).orElseThrow();
        double[] theirs = numbers(expected.get("felt"));
        // The two may differ by as much as the rates change in one step.
        assertThat(felt.forceNedMps2().minus(Vector3.of(theirs, 0)).norm()).isLessThan(2e-3);
        assertThat(felt.rateBodyRadps().minus(Vector3.of(theirs, 3)).norm()).isLessThan(2e-4);

        double[] e = numbers(expected.get("errors"));
        inertial.resetSolution(new Message(start.withTime(15 * SECOND), ""));
        inertial.correctSensorErrors(
                15 * SECOND,
                new StandardInertialErrors(Vector3.of(e, 0), Vector3.of(e, 3), Vector3.of(e, 6), Vector3.of(e, 9)));
        assertNear(inertial.currentSolution(), expected.get("corrected"));
    }

    private static void assertSame(EstimateWithCovariance ours, JsonNode theirs) {
        double[] all = numbers(theirs);
        int size = ours.estimate().numRows;
        assertThat(ours.estimate().data).containsExactly(Arrays.copyOf(all, size), within(1e-10));
        assertThat(ours.covariance().data).containsExactly(Arrays.copyOfRange(all, size, all.length), within(1e-10));
    }

    private static void assertNear(Message solution, JsonNode terms) {
        Pva ours = (Pva) solution.payload();
        Pva theirs = pva(0, terms);
        assertThat(Geodetic.of(ours).offsetTo(Geodetic.of(theirs)).norm()).isLessThan(1e-3);
        assertThat(ours.velocityNedMps().minus(theirs.velocityNedMps()).norm()).isLessThan(1e-4);
        assertThat(ours.attitude()
                        .inverse()
                        .times(theirs.attitude())
                        .toRotationVector()
                        .norm())
                .isLessThan(1e-6);
    }

    private static Pva pva(long nanos, JsonNode terms) {
        double[] t = numbers(terms);
        return new Pva(
                Header.NONE,
                nanos,
                t[0],
                t[1],
                t[2],
                Vector3.of(t, 3),
                new Quaternion(t[6], t[7], t[8], t[9]),
                Covariance.NONE);
    }

    private static double[] numbers(JsonNode array) {
        return IntStream.range(0, array.size())
                .mapToDouble(i -> array.get(i).asDouble())
                .toArray();
    }
}
