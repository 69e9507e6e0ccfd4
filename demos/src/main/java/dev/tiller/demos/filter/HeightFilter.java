package dev.tiller.demos.filter;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.api.initialization.EwcInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitialEstimateWithCovariance;
import dev.tiller.pntos.api.initialization.InitializationStatus;
import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.navigation.fusion.Ekf;
import dev.tiller.pntos.navigation.fusion.FusionEngine;
import dev.tiller.pntos.navigation.fusion.MeanAltitude;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Follows a height through noisy altitudes, passes over a wild one, and looks ahead. */
public final class HeightFilter {
    private static final long SECOND = 1_000_000_000;
    private static final List<String> HEIGHT = List.of("height");

    private HeightFilter() {}

    /** Prints what became of each altitude. */
    public static void main(String[] args) {
        run().forEach(System.out::println);
    }

    static List<String> run() {
        double[] metres = {99, 101, 100.5, 99.5, 102, 130, 101};
        Iterator<Message> altitudes = IntStream.range(0, metres.length)
                .mapToObj(i -> new Message(
                        new Altitude(Header.NONE, i * SECOND, Altitude.Reference.MSL, metres[i], 1), "baro"))
                .iterator();
        List<String> lines = new ArrayList<>();

        EwcInitializationStrategy start = new MeanAltitude(0.5);
        while (start.status() != InitializationStatus.INITIALIZED_GOOD) {
            start.processMessage(altitudes.next());
        }
        InitialEstimateWithCovariance first = start.solution().orElseThrow();

        StandardFusionEngine engine = new FusionEngine(new Ekf());
        engine.setTime(first.timeNanos());
        engine.addStateBlock(new Height("height"), first.estimateWithCovariance());
        engine.addMeasurementProcessor(new Altimeter("baro", HEIGHT));
        while (altitudes.hasNext()) {
            UpdateResult result = engine.update("baro", altitudes.next(), seen -> seen.sigmas() < 5)
                    .orElseThrow();
            lines.add(describe(result));
        }
        EstimateWithCovariance later =
                engine.peekAhead(engine.timeNanos() + 60 * SECOND, HEIGHT).orElseThrow();

        lines.add(String.format(
                Locale.ROOT,
                "in a minute: %.1f m, sigma %.1f m",
                later.estimate().get(0),
                Math.sqrt(later.covariance().get(0))));
        return lines;
    }

    private static String describe(UpdateResult result) {
        return String.format(
                Locale.ROOT, "%.1f sigma: %s", result.innovation().sigmas(), result.fused() ? "fused" : "kept out");
    }
}
