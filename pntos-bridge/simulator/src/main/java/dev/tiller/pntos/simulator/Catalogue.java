package dev.tiller.pntos.simulator;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;

/** The ready-made scenarios. */
final class Catalogue {
    private static final Map<String, LongFunction<Scenario>> SCENARIOS = new TreeMap<>(Map.of(
            "tunnel", seed -> Scenario.of(town(), Fault.outage(150, 210)),
            "open-sky", seed -> Scenario.of(town()),
            "spoof", seed -> Scenario.of(town(), Fault.step(150, 210, 400, -300)),
            "drag", seed -> Scenario.of(town(), Fault.drag(150, 210, 3, 0)),
            "frozen", seed -> Scenario.of(town(), Fault.freeze(150, 190)),
            "wild-fixes", seed -> Scenario.of(town(), Fault.wildFixes(60, 300, 0.05, 300)),
            "imu-gap", seed -> Scenario.of(town(), Fault.imuGap(175, 190)),
            "moving-start", seed -> Scenario.of(throughTown(Route.moving(30, 12))),
            "random", seed -> Scenario.of(Route.random(seed, 600))));

    private Catalogue() {}

    static List<String> names() {
        return List.copyOf(SCENARIOS.keySet());
    }

    static Scenario find(String nameAndSeed) {
        String[] parts = nameAndSeed.split(":", 2);
        LongFunction<Scenario> maker = SCENARIOS.get(parts[0]);
        if (maker == null) {
            throw new InputException("There is no simulated scenario '" + parts[0] + "'."
                    + Names.suggestion(parts[0], names()) + " Choose from " + String.join(", ", names()) + ".");
        }
        if (parts.length == 2 && !parts[1].matches("\\d{1,18}")) {
            throw new InputException(
                    "The seed in '" + nameAndSeed + "' is not a whole number. Write it as in " + parts[0] + ":7.");
        }
        long seed = parts.length == 2 ? Long.parseLong(parts[1]) : 1;
        return maker.apply(seed).seeded(seed);
    }

    private static Route town() {
        return throughTown(Route.fromRest(30).hold(30).speedTo(12, 10));
    }

    private static Route throughTown(RouteBuilder start) {
        return start.hills(2)
                .hold(10)
                .turn(90, 14)
                .hold(12)
                .turn(-60, 10)
                .speedTo(0, 9)
                .hold(15)
                .speedTo(16, 12)
                .turn(-75, 16)
                .hold(27)
                .turn(40, 25)
                .hold(35)
                .speedTo(10, 7)
                .turn(90, 12)
                .hold(36)
                .speedTo(0, 10)
                .hold(10)
                .build();
    }
}
