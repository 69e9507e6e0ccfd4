package dev.tiller.demos.filter;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.navigation.fusion.Ekf;
import dev.tiller.pntos.navigation.fusion.FusionEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Tries a new sensor in a copy of the filter, with a state for its offset, and takes both out again. */
public final class SensorOnTrial {
    private SensorOnTrial() {}

    /** Prints what each filter believes. */
    public static void main(String[] args) {
        run().forEach(System.out::println);
    }

    static List<String> run() {
        StandardFusionEngine engine = new FusionEngine(new Ekf());
        engine.addStateBlock(new Height("height"), EstimateWithCovariance.ofSigmas(2));
        Message reading = new Message(new Altitude(Header.NONE, 0, Altitude.Reference.MSL, 7, 1), "new");
        List<String> lines = new ArrayList<>();

        StandardFusionEngine trial = engine.copy();
        trial.addStateBlock(new Height("offset"), EstimateWithCovariance.ofSigmas(3));
        trial.addMeasurementProcessor(new Altimeter("new", List.of("height", "offset")));
        trial.update("new", reading);
        lines.add("with the sensor: " + describe(trial));
        trial.removeMeasurementProcessor("new");
        trial.removeStateBlock("offset");
        lines.add("after it has left: " + describe(trial));
        lines.add("the original: " + describe(engine));
        return lines;
    }

    private static String describe(StandardFusionEngine engine) {
        StringJoiner states = new StringJoiner(", ");
        for (String label : engine.stateBlockLabels()) {
            states.add(String.format(
                    Locale.ROOT, "%s %.1f m", label, engine.estimate(label).get(0)));
        }
        return states.toString();
    }
}
