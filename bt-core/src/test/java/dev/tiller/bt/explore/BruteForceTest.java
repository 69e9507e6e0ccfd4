package dev.tiller.bt.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** Holds the explorer against runs that share none of its machinery: a fresh tree for each, and no saved state. */
class BruteForceTest {
    private static final int TICKS = 3;
    private static final int MOST_RUNS = 2500;
    private static final String[] CONTROLS = {
        "Sequence", "Fallback", "ReactiveSequence", "ReactiveFallback", "SequenceWithMemory", "Parallel", "ParallelAll",
        "Parallel success_count='1'", "IfThenElse", "WhileDoElse", "TryCatch", "PipelineSequence", "RoundRobin",
                "RecoveryNode"
    };
    private static final String[] DECORATORS = {
        "Inverter",
        "ForceSuccess",
        "RunOnce",
        "KeepRunningUntilFailure",
        "Repeat num_cycles='2'",
        "RetryUntilSuccessful num_attempts='2'",
        "Claim resource='r'",
        "Timeout msec='1000'",
        "Delay delay_msec='1000'"
    };

    private int leaves;
    private boolean timed;

    private String generate(Random random, int size) {
        if (size == 1 && random.nextBoolean()) {
            return "[l" + leaves++ + (random.nextInt(4) == 0 ? " _onFailure='n += 1' _skipIf='n &gt;= 2'" : "") + "]";
        }
        boolean control = size > 1 && random.nextInt(4) > 0;
        String[] kinds = control ? CONTROLS : DECORATORS;
        String tag = kinds[random.nextInt(kinds.length)];
        // One timer at most: two on a real clock cannot expire in every order.
        if (tag.contains("msec") && timed) {
            return generate(random, size);
        }
        timed |= tag.contains("msec");
        int left = control ? 1 + random.nextInt(size - 1) : size;
        String children = generate(random, left) + (control ? generate(random, size - left) : "");
        return "<" + tag + ">" + children + "</" + tag.split(" ")[0] + ">";
    }

    /** The first tick after which the goal holds, or one more than {@link #TICKS}. */
    private int run(Mission mission, int goal, IntUnaryOperator chooser) {
        Blackboard board = new Blackboard();
        ManualClock clock = new ManualClock();
        Status[] answers = {Status.SUCCESS, Status.FAILURE, Status.RUNNING};
        Tree tree = Tree.builder(mission.root(), board)
                .clock(clock)
                .standIn(node -> node.type().equals("Scripted"), node -> tick -> answers[chooser.applyAsInt(3)])
                .build();
        for (int tick = 1; tick <= TICKS; tick++) {
            clock.advance(Duration.ofHours(timed && tick > 1 ? chooser.applyAsInt(2) : 0));
            tree.tick();
            long n = board.peek("/n").map(value -> ((Number) value).longValue()).orElse(0L);
            boolean first = tree.find("l0").map(Node::isRunning).orElseThrow();
            boolean last = tree.find("l" + (leaves - 1)).map(Node::isRunning).orElseThrow();
            if (List.of(first && last, last && !first, n == 2).get(goal)) {
                return tick;
            }
        }
        return TICKS + 1;
    }

    /** The shortest run to the goal over all sequences of choices; -1 if there are too many. */
    private int shortest(Mission mission, int goal) {
        List<List<Integer>> open = new ArrayList<>(List.of(List.of()));
        int best = TICKS + 1;
        for (int runs = 0; !open.isEmpty() && best > 1; runs++) {
            if (runs == MOST_RUNS) {
                return -1;
            }
            List<Integer> prefix = open.remove(open.size() - 1);
            List<Integer> made = new ArrayList<>();
            best = Math.min(best, run(mission, goal, options -> {
                for (int other = 1; made.size() >= prefix.size() && other < options; other++) {
                    List<Integer> branch = new ArrayList<>(made);
                    branch.add(other);
                    open.add(branch);
                }
                made.add(made.size() < prefix.size() ? prefix.get(made.size()) : 0);
                return made.get(made.size() - 1);
            }));
        }
        return best;
    }

    @Test
    void theExplorerFindsExactlyWhatTryingEveryRunFinds() {
        Random random = new Random(9);
        int[] casesByLength = new int[TICKS + 2];
        for (int trial = 0; trial < 150; trial++) {
            leaves = 0;
            timed = false;
            String body = "<Sequence><RunOnce><Script code='n := 0'/></RunOnce>"
                    + generate(random, 2 + random.nextInt(2)) + "</Sequence>";
            Mission mission = ExplorerTest.mission(body);
            String last = "running('l" + (leaves - 1) + "')";
            int goal = trial % 3;
            String condition = List.of("running('l0') && " + last, last + " && !running('l0')", "n == 2")
                    .get(goal);
            int expected = shortest(mission, goal);
            if (expected > 0) {
                Exploration found = new Explorer(mission).never(condition);
                assertThat(found.verdict()).isNotEqualTo(Exploration.Verdict.NOT_PROVEN);
                int length = found.ticks().isEmpty()
                        ? TICKS + 1
                        : Math.min(found.ticks().size(), TICKS + 1);
                assertThat(length).as("%s in %s", condition, body).isEqualTo(expected);
                casesByLength[expected]++;
            }
        }
        assertThat(List.of(casesByLength[1], casesByLength[2], casesByLength[TICKS + 1]))
                .allMatch(count -> count >= 5);
    }
}
