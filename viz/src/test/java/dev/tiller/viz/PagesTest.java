package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.bt.Tree;
import dev.tiller.bt.nodes.Nodes;
import dev.tiller.bt.recording.Recorder;
import dev.tiller.bt.testing.ManualClock;
import dev.tiller.testkit.Needs;
import dev.tiller.viz.live.LiveView;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report, the picture's page and the live view, as a user meets them in a browser. */
class PagesTest {
    private static final String RUNNING = "#tree [data-status=RUNNING] .name";
    private static Browser browser;

    private final ManualClock clock = new ManualClock();

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = new Browser();
    }

    @AfterAll
    static void endBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageThrewNothingAndAskedForNothingThatItsPolicyForbids() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theSliderMovesTheTreeTheBlackboardAndTheActivityTogether() {
        openPatrolReport();
        assertThat(browser.texts(RUNNING)).contains("charge").doesNotContain("drive");
        assertThat(browser.texts("#blackboard .row")).contains("taskcharging");
        assertThat(browser.texts("#activity .row")).anyMatch(row -> row.contains("/taskcharging"));

        browser.click("#slider", "");

        assertThat(browser.texts(RUNNING)).contains("drive").doesNotContain("charge");
        assertThat(browser.texts("#blackboard .row")).contains("taskdriving");
        assertThat(browser.texts("#activity .row")).isNotEmpty().noneMatch(row -> row.contains("/taskcharging"));
    }

    @Test
    void steppingBackLandsOnTheTickThatChangedTheBranchAndGivesItsReasonInWords() {
        openPatrolReport();
        browser.click("#previous", "");

        assertThat(browser.texts("#tick")).containsExactly("tick 81");
        assertThat(browser.texts("#tree [data-status=FAILURE]"))
                .anyMatch(row -> row.contains("battery is good") && row.contains("failure") && row.contains("(20)"));
        assertThat(browser.texts("#tree [data-status=HALTED] .name")).contains("drive");
    }

    @Test
    void clickingANodeShowsItsKeysAndClickingAKeyShowsItsHistory() {
        openPatrolReport();
        browser.click("#tree .name", "battery is good");
        assertThat(browser.texts("#details .row")).contains("reads/battery1");

        browser.click("#details .path", "/battery");
        assertThat(browser.texts("#details .history")).contains("9.9 s1sensor", "9.8 s2sensor");
        browser.click("#details .when", "9.0 s");
        assertThat(browser.texts("#blackboard .row")).contains("battery10");
    }

    @Test
    void theActivityListCanShowEachReadWithTheValueThatItSaw() {
        openPatrolReport();
        browser.choose("#activity-kind", "accesses");
        browser.type("#search", "battery");

        assertThat(browser.texts("#activity .row")).first().asString().startsWith("9.9 sread /battery1");
    }

    @Test
    void aBranchInsertedWhileRunningIsShownFromThenOnAndNotBefore() {
        Tree tree = Missions.patrol(clock);
        browser.open(report(tree, 20, tick -> {
            if (tick == 10) {
                tree.insert(tree.root(), 0, Nodes.condition("emergency", () -> false));
            }
        }));
        assertThat(browser.texts("#tree [data-status=FAILURE] .name")).containsExactly("emergency");
        assertThat(browser.texts(RUNNING)).contains("drive");
        browser.type("#clock", "0.5");

        assertThat(browser.texts("#tree .name")).doesNotContain("emergency");
        assertThat(browser.texts(RUNNING)).contains("drive");
    }

    @Test
    void aPlainTreeHasNoNavigationPanelsAndTheThemeCanBeSwitched() {
        openPatrolReport();
        assertThat(browser.texts("h2")).containsExactly("Tree", "Blackboard", "Activity");
        String paint = "getComputedStyle(document.body).backgroundColor";
        String before = browser.value(paint).asText();
        browser.click("#theme", "");

        assertThat(browser.value(paint).asText()).isNotEqualTo(before);
    }

    @Test
    void navigationKeysBringTheTrackTheModesAndTheCharts() {
        Tree tree = Missions.patrol(clock);
        browser.open(report(tree, 100, tick -> {
            Missions.set(tree, "/nav/mode", tick < 60 ? "gnss_aided" : "coasting");
            Missions.set(tree, "/nav/mode_reason", tick < 60 ? "fixes agree" : "no fix for 2.5 s");
            Missions.set(tree, "/nav/solution/latitude_deg", 39.7 + tick * 1e-5);
            Missions.set(tree, "/nav/solution/longitude_deg", -84.1);
            Missions.set(tree, "/nav/solution/horizontal_sigma_m", 1.0 + tick);
            Missions.set(tree, "/nav/sources/gnss/innovation_sigmas", tick / 10.0);
        }));
        assertThat(browser.texts(".mode"))
                .containsExactly("0.0 sgnss_aidedfixes agree", "6.0 scoastingno fix for 2.5 s");
        assertThat(trackHasColour(0x2b, 0x83, 0xd6) && trackHasColour(0xd9, 0x36, 0x6f))
                .isTrue();

        browser.click(".mode", "coasting");
        assertThat(browser.texts(".chart-title button")).containsExactly("horizontal 61", "gnss 6");
        browser.click("#track-marker", "");
        assertThat(browser.texts("#mode-now b")).containsExactly("gnss_aided");
    }

    @Test
    void aTreeOfFiveHundredNodesPlaysBackAndCanBeSearched() {
        browser.open(report(Missions.large(clock), 260, tick -> {}));
        browser.type("#clock", "25");
        assertThat(browser.texts("#tick")).containsExactly("tick 251");
        browser.click("#play", "");
        browser.awaitText("#tick", "tick 260");
        browser.type("#search", "step_49_8");

        assertThat(browser.texts("#tree .name")).containsExactly("all", "branch 49", "step_49_8");
        assertThat(browser.texts("#blackboard .row")).containsExactly("step_49_88");
    }

    @Test
    void theReportShowsAwkwardNamesAndValuesLiterally() {
        Tree tree = Missions.awkward(clock);
        browser.open(report(tree, 1, tick -> {
            Missions.set(tree, "/<b>", "</script><img src=x>");
            Missions.set(tree, "/big", Long.MAX_VALUE);
        }));

        assertThat(browser.texts("#tree li li .name")).isEqualTo(Missions.AWKWARD_NAMES);
        assertThat(browser.texts("#blackboard .row")).contains("<b></script><img src=x>", "big" + Long.MAX_VALUE);
    }

    @Test
    void aSourceThatFellSilentHasNoLineWhileAnotherGoesOn() {
        Tree tree = Missions.patrol(clock);
        browser.open(report(tree, 600, tick -> {
            Missions.set(tree, "/nav/mode", "gnss_aided");
            if (tick < 100 || tick > 500) {
                Missions.set(tree, "/nav/sources/a/innovation_sigmas", 5 + tick * 1e-3);
            }
            Missions.set(tree, "/nav/sources/b/innovation_sigmas", 0.2 + tick * 1e-4);
        }));
        assertThat(innovationsHaveBlueAt(0.9)).isTrue();
        assertThat(innovationsHaveBlueAt(0.6)).isFalse();
    }

    private static boolean innovationsHaveBlueAt(double shareOfWidth) {
        return browser.value("(canvas => canvas.getContext('2d').getImageData(canvas.width * " + shareOfWidth
                        + ", 0, 3, canvas.height).data)(document.querySelectorAll('.chart canvas:not(.swatch)')[1])"
                        + ".some((red, i, all) => i % 4 === 0 && all[i + 3] > 99 && all[i + 2] - red > 120)")
                .asBoolean();
    }

    @Test
    void aReportThatACrashCutShortDoesNotBlameItsRecording() throws IOException {
        openPatrolReport();
        Path page = folder.resolve("crashed.html");
        Report.write(folder.resolve("recording.jsonl"), page);
        String whole = Files.readString(page);
        browser.open(Files.writeString(page, whole.substring(0, whole.lastIndexOf("</script>") - 200))
                .toUri());

        assertThat(browser.texts("#notes"))
                .singleElement()
                .asString()
                .contains("tiller report")
                .doesNotContain("cut short");
    }

    @Test
    void aRecordingThatEndsInMidLineIsShownUpToThereWithANote() throws IOException {
        openPatrolReport();
        String whole = Files.readString(folder.resolve("recording.jsonl"));
        Path cut = Files.write(
                folder.resolve("cut.jsonl"),
                whole.substring(0, whole.indexOf("\"tick\":51")).getBytes(UTF_8));
        Report.write(cut, folder.resolve("cut.html"));
        browser.open(folder.resolve("cut.html").toUri());

        assertThat(browser.texts("#notes")).singleElement().asString().contains("cut short at 5.0 s");
        assertThat(browser.texts(RUNNING)).contains("drive");
    }

    @Test
    void aRecordingResavedOnWindowsGivesTheSameReport() throws IOException {
        openPatrolReport();
        List<String> shown = browser.texts("#summary, #notes, .node, .row");
        String resaved = "\ufeff"
                + Files.readString(folder.resolve("recording.jsonl")).strip().replace("\n", "\r\n");
        Report.write(Files.writeString(folder.resolve("resaved.jsonl"), resaved), folder.resolve("resaved.html"));
        browser.open(folder.resolve("resaved.html").toUri());

        assertThat(browser.texts("#summary, #notes, .node, .row")).isEqualTo(shown);
    }

    @Test
    void thePicturesPageShowsAwkwardNamesLiterallyAndPicksOutAKeysUsers() {
        Needs.program("dot");
        Path page = folder.resolve("tree.html");
        Picture.of(Missions.awkward(clock)).save(page);
        browser.open(page.toUri());
        assertThat(browser.texts("#index .leaf")).isEqualTo(Missions.AWKWARD_NAMES);
        browser.type("#search", "twin");
        assertThat(browser.texts("#drawing .node.chosen")).hasSize(2);

        Picture.of(Missions.patrol(clock)).withVariables().save(page);
        browser.open(page.toUri());
        browser.click("#index button", "task");
        assertThat(browser.texts("#index .chosen")).containsExactly("announce", "announce", "task");
    }

    @Test
    void theLiveViewStopsAtABreakpointStepsAndSendsTheOperatorsCommands() throws Exception {
        Tree tree = Missions.patrol(clock);
        try (LiveView view = LiveView.listen(0)) {
            Recorder recorder = Recorder.of(tree).sink(view.recording()).start();
            view.watch(tree);
            tree.tick();
            browser.open(view.address());
            browser.awaitText("#operator", "recall");
            browser.click("#tree .node:has(.condition) .breakpoint", "");
            browser.await("document.querySelector('.breakpoint[aria-pressed=true]')");
            Missions.set(tree, "/battery", 5.0);
            CompletableFuture<Void> run = CompletableFuture.runAsync(() -> tick(tree, 10, tick -> {}));
            browser.awaitText("#live-state", "battery is good");
            assertThat(browser.texts("#pause")).containsExactly("Resume");

            browser.click("#operator button", "recall");
            browser.await("document.querySelector('#operator [aria-pressed=true]')");
            browser.click("#step", "");
            browser.awaitText("#tick", "tick 3");
            assertThat(run).isNotDone();
            browser.click("#pause", "");
            run.get();
            tree.close();
            recorder.close();
            assertThat(tree.blackboard().peek("/operator/recall")).contains(true);
        }
        browser.awaitText("#live-state", "ended");
        assertThat(browser.texts("#summary")).singleElement().asString().contains("11 ticks");
    }

    @Test
    void theOperatorCanTypeANumberAndAPageWithoutTheTokenCanOnlyWatch() {
        Tree tree = Missions.patrol(clock);
        Missions.set(tree, "/operator/speed_mps", 1.5);
        try (LiveView view = LiveView.listen(0)) {
            Recorder recorder = Recorder.of(tree).sink(view.recording()).start();
            view.watch(tree);
            tree.tick();
            browser.open(view.address());
            browser.awaitText("#operator", "speed_mps");
            browser.type("#operator input", "2.5");
            browser.awaitText("#blackboard", "speed_mps2.5");
            assertThat(tree.blackboard().peek("/operator/speed_mps")).contains(2.5);

            browser.open(view.address().resolve("/"));
            browser.awaitText("#live-state", "watching only");
            assertThat(browser.texts("#live button:enabled, .breakpoint")).isEmpty();
            recorder.close();
            browser.awaitText("#live-state", "ended");
        }
    }

    /** The battery falls from 100 by one a tick, ten ticks a second. */
    private void openPatrolReport() {
        Tree tree = Missions.patrol(clock);
        browser.open(report(tree, 100, tick -> Missions.set(tree, "/battery", 100.0 - tick)));
    }

    private URI report(Tree tree, int ticks, IntConsumer beforeEach) {
        Path page = folder.resolve("report.html");
        Recorder recorder = Recorder.of(tree)
                .file(folder.resolve("recording.jsonl"))
                .sink(Report.to(page))
                .lossless(true)
                .start();
        tick(tree, ticks, beforeEach);
        tree.close();
        recorder.close();
        return page.toUri();
    }

    private void tick(Tree tree, int ticks, IntConsumer beforeEach) {
        for (int tick = 0; tick < ticks; tick++) {
            beforeEach.accept(tick);
            tree.tick();
            clock.advance(Duration.ofMillis(100));
        }
    }

    private static boolean trackHasColour(int red, int green, int blue) {
        return browser.value("document.getElementById('track').getContext('2d').getImageData(0, 0, 600, 600).data"
                        + ".some((byte, i, all) => i % 4 === 0 && " + List.of(red, green, blue)
                        + ".every((wanted, j) => all[i + j] === wanted))")
                .asBoolean();
    }
}
