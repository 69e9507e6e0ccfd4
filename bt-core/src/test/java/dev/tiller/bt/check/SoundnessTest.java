package dev.tiller.bt.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.TickException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.TreeObserver;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.Xml;
import dev.tiller.bt.testing.ManualClock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the checker says of random trees is held against what the engine then does with them. */
class SoundnessTest {
    private static final int TREES = Integer.getInteger("fuzz.rounds", 1500);
    private static final List<String> CONTROLS =
            List.of(("Sequence,Sequence,Fallback,Fallback,AsyncSequence,AsyncFallback,"
                            + "SequenceWithMemory,ReactiveSequence,ReactiveFallback,PipelineSequence,RecoveryNode,RoundRobin,"
                            + "IfThenElse,WhileDoElse,TryCatch,TryCatch catch_on_halt='true',Parallel,Parallel success_count='1',"
                            + "Parallel success_count='-2' failure_count='2',ParallelAll,ParallelAll max_failures='2',Concurrent")
                    .split(","));
    private static final List<String> DECORATORS =
            List.of(("Inverter,ForceSuccess,ForceFailure,KeepRunningUntilFailure,"
                            + "FailureIsRunning,RunningIsFailure,RunningIsSuccess,RunOnce,OneShot,Count,RateController,"
                            + "Repeat num_cycles='2',RetryUntilSuccessful num_attempts='2',RepeatEachTick num_cycles='-1',"
                            + "Timeout msec='150',Deadline seconds='0.15',Delay delay_msec='50',HeldFor seconds='0.1',"
                            + "WaitForStatus status='RUNNING',WaitForStatus status='FAILURE',Claim resource='r',"
                            + "Precondition if='false' else='SKIPPED',LoopInt queue='1;2' value='{x}',SkipUnlessUpdated entry='x'")
                    .split(","));
    private static final List<String> LEAVES = List.of(
            "AlwaysSuccess",
            "AlwaysFailure",
            "AlwaysRunning",
            "Sleep msec='50'",
            "Script code='x := 1'",
            "Script code='x := 1'",
            "Script code='x += 1'",
            "WasEntryUpdated entry='x'",
            "ScriptCondition code='x > 1'",
            "Scripted results='RUNNING,SUCCESS,FAILURE'",
            "Scripted results='FAILURE,SKIPPED,SUCCESS'",
            "Scripted results='SUCCESS,RUNNING,FAILURE' _onHalted='x := 1'",
            "Scripted results='FAILURE,SUCCESS' _onSuccess='x := 1'",
            "AlwaysSuccess _skipIf='x > 1'");

    private final Random random = new Random(9);

    @Test
    void deadNodesNeverRunUnwrittenKeysStayUnwrittenAndUnwarnedReadsNeverFail() {
        int verdicts = 0;
        for (int i = 0; i < TREES; i++) {
            String xml = Xml.mission(node(3));
            Mission mission = Xml.LOADER.load("m.xml", xml);
            ManualClock clock = new ManualClock();
            Tree tree = mission.build(new Blackboard(), clock);
            List<Finding> findings = new Checker().check(mission, tree);
            Set<Integer> linesRun = new HashSet<>();
            boolean readFailed = failsToRead(tree, clock, linesRun);

            for (Finding finding : findings) {
                if (finding.rule().equals("never-runs")) {
                    assertThat(linesRun).as("%s in%n%s", finding, xml).doesNotContain(finding.line());
                    verdicts++;
                } else if (finding.rule().equals("unwritten-key")) {
                    assertThat(tree.blackboard().peek("/x"))
                            .as("%s in%n%s", finding, xml)
                            .isEmpty();
                    verdicts++;
                }
            }
            if (readFailed) {
                assertThat(findings).as(xml).anyMatch(finding -> finding.rule().contains("unwritten"));
            }
        }
        assertThat(verdicts).isGreaterThan(TREES / 10);
    }

    private static boolean failsToRead(Tree tree, ManualClock clock, Set<Integer> linesRun) {
        tree.observe(new TreeObserver() {
            @Override
            public void nodeEntered(Node node) {
                linesRun.add(node.line());
                // Two nodes that yield under one reactive parent can restart each other for ever.
                node.spend(Tree.MAX_WORK / 2000);
            }
        });
        try {
            for (int tick = 0; tick < 12; tick++) {
                tree.tick();
                clock.advance(Duration.ofMillis(100));
            }
            return false;
        } catch (TickException failure) {
            // Ending the started nodes may have run a script that writes.
            tree.blackboard().client("test").untypedWriter("/x").unset();
            return String.valueOf(failure.getMessage()).contains("/x has no value");
        }
    }

    /** One node a line, so that a finding's line names it. */
    private String node(int depth) {
        int children = depth == 0 ? 0 : random.nextInt(4);
        String tag = pick(children == 0 ? LEAVES : children == 1 ? DECORATORS : CONTROLS);
        StringBuilder xml = new StringBuilder("\n<" + tag + ">");
        for (int i = 0; i < (tag.equals("RecoveryNode") ? 2 : children); i++) {
            xml.append(node(depth - 1));
        }
        return xml + "</" + tag.split(" ", 2)[0] + ">";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
