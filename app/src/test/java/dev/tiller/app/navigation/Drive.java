package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.ModeChange;
import dev.tiller.app.Run;
import dev.tiller.app.RunListener;
import dev.tiller.app.RunResult;
import dev.tiller.app.Source;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Tree;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.RouteBuilder;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.pntos.simulator.Score;
import dev.tiller.pntos.simulator.Scorer;
import dev.tiller.testkit.Needs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A mission run on the simulator, with everything that a test may want to ask afterwards. */
final class Drive {
    static final Path GROUND_VEHICLE = Needs.project("demos/missions/ground-vehicle.xml");

    private final Scenario scenario;
    private final Run run;
    private final Scorer scorer;
    private final TreeMap<Double, List<Map.Entry<String, Object>>> writes = new TreeMap<>();
    private final TreeMap<Double, Map<String, Object>> snapshots = new TreeMap<>();
    private final List<String> watched = new ArrayList<>();
    final List<ModeChange> modes = new ArrayList<>();
    final List<Pva> solutions = new ArrayList<>();
    final List<String> messages = new ArrayList<>();

    private Drive(Path mission, Scenario scenario) {
        this.scenario = scenario;
        scorer = new Scorer(scenario.route());
        run = Run.of(mission).source(Source.simulator(scenario));
    }

    static Drive of(Scenario scenario) {
        return of(GROUND_VEHICLE, scenario);
    }

    static Drive of(Path mission, Scenario scenario) {
        return new Drive(mission, scenario);
    }

    /** Ten seconds at rest, then streets with corners for about this long. */
    static Route town(double seconds) {
        RouteBuilder route = Route.fromRest(70).hold(10).speedTo(12, 8);
        for (int block = 0; route.seconds() < seconds; block++) {
            route.hold(10).speedTo(7, 4).turn(block % 3 == 0 ? -90 : 90, 7).speedTo(12, 5);
        }
        return route.build();
    }

    Drive with(Consumer<Run> choices) {
        choices.accept(run);
        return this;
    }

    Drive set(String... assignments) {
        Arrays.stream(assignments).forEach(run::set);
        return this;
    }

    /** Has the operator write a key at a time. */
    Drive at(double seconds, String path, Object value) {
        writes.computeIfAbsent(seconds, time -> new ArrayList<>()).add(Map.entry(path, value));
        return this;
    }

    /** Keeps these keys' values after every tick. */
    Drive watching(String... paths) {
        watched.addAll(List.of(paths));
        return this;
    }

    Drive go() {
        RunResult result = run.listener(new RunListener() {
                    @Override
                    public void started(Tree tree) {
                        tree.afterTick(ticked -> afterTick(ticked.blackboard()));
                    }

                    @Override
                    public void message(String line) {
                        messages.add(line);
                    }

                    @Override
                    public void modeChanged(ModeChange change) {
                        modes.add(change);
                    }

                    @Override
                    public void solution(Pva solution) {
                        solutions.add(solution);
                        scorer.add(solution);
                    }
                })
                .execute();
        assertThat(result.failed()).as("%s %s", messages, modes).isFalse();
        return this;
    }

    private void afterTick(Blackboard board) {
        double seconds = Route.secondsAt(board.nanos());
        while (!writes.isEmpty() && writes.firstKey() <= seconds) {
            writes.pollFirstEntry().getValue().forEach(write -> board.setAll("operator", Map.ofEntries(write), false));
        }
        if (!watched.isEmpty()) {
            Map<String, Object> values = new HashMap<>();
            watched.forEach(path -> board.peek(path).ifPresent(value -> values.put(path, value)));
            snapshots.put(seconds, values);
        }
    }

    Object valueAt(double seconds, String path) {
        return snapshots.floorEntry(seconds).getValue().get(path);
    }

    double realAt(double seconds, String path) {
        return ((Number) valueAt(seconds, path)).doubleValue();
    }

    /** When a watched key first had a value. */
    double firstSet(String path) {
        return snapshots.entrySet().stream()
                .filter(entry -> entry.getValue().containsKey(path))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Each value that a watched key had in a span. */
    Set<Object> values(String path, double fromS, double toS) {
        return snapshots.subMap(fromS, toS).values().stream()
                .map(values -> values.get(path))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    ModeChange modeAt(double seconds) {
        return modes.stream()
                .filter(change -> change.timeS() <= seconds)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** When the mode was first entered after a time; infinite if never. */
    double entered(String mode, double afterS) {
        return modes.stream()
                .filter(change -> change.timeS() >= afterS && change.mode().equals(mode))
                .mapToDouble(ModeChange::timeS)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    List<String> resets() {
        return messages.stream().filter(line -> line.contains("Reset ")).toList();
    }

    Score score(double fromS, double toS) {
        return scorer.score(fromS, toS);
    }

    Score scoreFrom(double fromS) {
        return score(fromS, scenario.route().seconds());
    }
}
