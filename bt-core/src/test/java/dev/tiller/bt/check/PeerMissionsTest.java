package dev.tiller.bt.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.TreeObserver;
import dev.tiller.bt.mission.ConformanceCase;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The checker on missions that other people wrote, where a false alarm would show. */
class PeerMissionsTest {
    @Test
    void nav2sMissionsLoadAgainstTheirPaletteAndHaveNoErrors() throws IOException {
        Path palette = Needs.shared("nav2").resolve("nav2_tree_nodes.xml");
        MissionLoader loader = new MissionLoader().declaring(palette);
        List<Path> files;
        try (Stream<Path> all = Files.list(palette.getParent())) {
            files = all.filter(file -> file.toString().endsWith(".xml") && !file.equals(palette))
                    .toList();
        }
        assertThat(files).hasSize(15);
        for (Path file : files) {
            Mission mission = loader.load(file);
            Tree tree = mission.build(new Blackboard(), () -> 0);
            assertThat(new Checker().check(mission, tree)).noneMatch(Finding::isError);
            assertThat(new Checker(List.of("goal", "goals", "selected_planner", "selected_controller"))
                            .check(mission, tree))
                    .noneMatch(Finding::isError);
        }
    }

    @Test
    void noMissionThatRunsCleanlyGetsAnErrorAndNoNodeThatRunsIsCalledDead() throws IOException {
        MissionLoader loader = new MissionLoader();
        List<String> falseAlarms = new ArrayList<>();
        for (ConformanceCase each : ConformanceCase.all()) {
            if (each.isRefused()) {
                continue;
            }
            Mission mission = loader.load(each.name(), each.xml());
            Tree tree = mission.build(new Blackboard(), () -> 0);
            List<Finding> findings = new Checker().check(mission, tree);
            Set<Integer> linesRun = linesRun(tree, each.json().get("ticks").asInt());
            findings.stream()
                    .filter(found ->
                            found.isError() || (found.rule().equals("never-runs") && linesRun.contains(found.line())))
                    .forEach(found -> falseAlarms.add(found.toString()));
        }
        assertThat(String.join("\n", falseAlarms)).isEmpty();
    }

    private static Set<Integer> linesRun(Tree tree, int ticks) {
        Set<Integer> lines = new HashSet<>();
        tree.observe(new TreeObserver() {
            @Override
            public void nodeEntered(Node node) {
                lines.add(node.line());
            }
        });
        for (int i = 0; i < ticks; i++) {
            tree.tick();
        }
        return lines;
    }
}
