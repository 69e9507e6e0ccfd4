package dev.tiller.bt.explore;

import static dev.tiller.bt.explore.Exploration.Verdict.NOT_PROVEN;
import static dev.tiller.bt.explore.Exploration.Verdict.PROVEN;
import static dev.tiller.bt.explore.Exploration.Verdict.VIOLATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.Origin;
import dev.tiller.bt.Decorator;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.nodes.Nodes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplorerTest {
    private static final String BOTH = "running('a') && running('b')";

    /** {@code [a]} stands for a leaf named a. */
    static Mission mission(String body) {
        String xml = body.replaceAll("\\[(\\w+)([^]]*)]", "<Scripted name=\"$1\" results=\"SUCCESS\"$2/>");
        return new MissionLoader()
                .load("m.xml", "<root BTCPP_format='4'><BehaviorTree ID='Main'>" + xml + "</BehaviorTree></root>");
    }

    private static Explorer explore(String body) {
        return new Explorer(mission(body));
    }

    @Test
    void branchesOfAFallbackNeverRunTogetherButThoseOfAParallelDo() {
        Exploration apart =
                explore("<ReactiveFallback>[a][b]</ReactiveFallback>").never(BOTH);
        assertThat(apart.verdict()).isEqualTo(PROVEN);
        assertThat(apart.summary()).contains(apart.states() + " states");
        assertThat(explore("<Parallel>[a][b]</Parallel>").never(BOTH).toString())
                .containsSubsequence("Violated after 1 tick", "\"a\" RUNNING", "\"b\" RUNNING", "then running: a, b");
    }

    @Test
    void aClaimKeepsParallelBranchesApart() {
        String claimed = "<ParallelAll><Claim resource='r'>[a]</Claim><Claim resource='r'>[b]</Claim></ParallelAll>";
        assertThat(explore(claimed).never(BOTH).verdict()).isEqualTo(PROVEN);
    }

    @Test
    void scriptsAreEvaluatedAndTheRunIsAShortestOne() {
        Explorer counting = explore("""
                <Sequence><RunOnce><Script code="n := 0"/></RunOnce>[a _onFailure="n += 1" _skipIf="n == 4"]</Sequence>""");
        assertThat(counting.never("n >= 3").ticks()).hasSize(3);
        assertThat(counting.never("n > 4").verdict()).isEqualTo(PROVEN);
    }

    @Test
    void aTimerExpiresOnlyInALaterTick() {
        Exploration found = explore(
                        "<Fallback><Timeout name='limit' msec='3600000'><AlwaysRunning/></Timeout>[b]</Fallback>")
                .never("running('b')");
        assertThat(found.ticks()).hasSize(2);
        assertThat(found.toString()).contains("timer of \"limit\" expires");
    }

    @Test
    void aTestOnAnOutsideKeyGoesBothWaysButOnlyAsOneValueAllows() {
        String guarded = "<Parallel>[a _while=\"%s\"][b _while=\"%s\"]</Parallel>";
        assertThat(explore(guarded.formatted("x &lt; 2", "x &gt;= 2"))
                        .never(BOTH)
                        .verdict())
                .isEqualTo(PROVEN);
        assertThat(explore(guarded.formatted("x", "!x")).never(BOTH).verdict()).isEqualTo(PROVEN);
        assertThat(explore(guarded.formatted("x == 'p'", "x == 'q'"))
                        .never(BOTH)
                        .verdict())
                .isEqualTo(PROVEN);
        assertThat(explore(guarded.formatted("x &lt; 2", "x &gt; 1"))
                        .never(BOTH)
                        .toString())
                .contains("Violated", "{/x}<2 is true", "{/x}>1 is true");
        assertThat(explore(guarded.formatted("x &lt; 2", "true"))
                        .never("running('a') && x > 3")
                        .verdict())
                .isEqualTo(PROVEN);
    }

    @Test
    void notANumberAndTheToleranceOfEqualsAreTriedToo() {
        assertThat(explore("[a _while='!(x &gt; 1) &amp;&amp; !(x &lt;= 1)']")
                        .never("running('a')")
                        .verdict())
                .isEqualTo(VIOLATED);
        assertThat(explore("[a _while='x == 1 &amp;&amp; x &gt; 1']")
                        .never("running('a')")
                        .verdict())
                .isEqualTo(VIOLATED);
    }

    @Test
    void anOutsideKeyChangesBetweenTicks() {
        assertThat(explore("<Parallel>[a _skipIf='x'][b _skipIf='!x']</Parallel>")
                        .never(BOTH)
                        .ticks())
                .hasSize(2);
    }

    @Test
    void aConfiguredKeyIsFixedUnlessItIsDeclaredAnInput() {
        Blackboard board = new Blackboard();
        board.configure("/off", true, new Origin(Origin.Kind.FILE, "car.toml:1"));
        Explorer explorer = explore("[a _skipIf='off']").configuredAs(board);
        assertThat(explorer.never("running('a')").verdict()).isEqualTo(PROVEN);
        assertThat(explorer.inputs(List.of("off")).never("running('a')").verdict())
                .isEqualTo(VIOLATED);
    }

    @Test
    void aDecoratorsFlagFromOutsideGoesBothWaysAndItsCountIsNotGuessed() {
        assertThat(explore("<PauseWhile name='p' paused='{hold}'><AlwaysSuccess/></PauseWhile>")
                        .never("running('p')")
                        .verdict())
                .isEqualTo(VIOLATED);
        Exploration counted = explore("<Repeat num_cycles='{laps}'><Sequence>[a][b]</Sequence></Repeat>")
                .never(BOTH);
        assertThat(counted.verdict()).isEqualTo(NOT_PROVEN);
        assertThat(counted.toString()).contains("num_cycles", "/laps");
    }

    @Test
    void aRetryWithoutEndIsStillProven() {
        String body = "<RetryUntilSuccessful num_attempts='-1'><Sequence>[a][b]</Sequence></RetryUntilSuccessful>";
        Exploration proof = explore(body).never(BOTH);
        assertThat(proof.verdict()).isEqualTo(PROVEN);
        assertThat(proof.notes()).isEmpty();
    }

    @Test
    void theStateLimitGivesNotProven() {
        Explorer endless =
                explore("<Sequence><RunOnce><Script code='n := 0'/></RunOnce><Script code='n += 1'/></Sequence>");
        Exploration result = endless.maxStates(50).never("n < 0");
        assertThat(result.verdict()).isEqualTo(NOT_PROVEN);
        assertThat(result.summary()).contains("not proven", "50 states");
    }

    @Test
    void aNodeBehindALatchIsNotReachableFromEveryState() {
        String latch =
                "<Sequence><RunOnce><Script code='dead := 0'/></RunOnce>[a _skipIf='dead' _onFailure='dead := %d']</Sequence>";
        assertThat(explore(latch.formatted(0)).reachable("a").verdict()).isEqualTo(PROVEN);
        assertThat(explore(latch.formatted(1)).reachable("a").toString())
                .contains("cannot be reached after 1 tick", "\"a\" FAILURE");
        assertThat(explore("<Fallback><AlwaysSuccess/>[a]</Fallback>")
                        .reachable("a")
                        .summary())
                .contains("at all");
    }

    @Test
    void aMisspeltNameIsRefusedRatherThanProven() {
        Explorer explorer = explore("<Sequence><Script code='depth := 1'/>[dive]</Sequence>");
        assertThatThrownBy(() -> explorer.never("running('div')")).hasMessageContaining("'dive'");
        assertThatThrownBy(() -> explorer.never("dept > 2")).hasMessageContaining("'/depth'");
        assertThatThrownBy(() -> explorer.never("depth = 2")).hasMessageContaining("==");
    }

    @Test
    void aDecoratorThatReadsAnOutsideKeyInItsOwnCodeIsNotProvenSafe() {
        class IfSet extends Decorator {
            private BooleanReader flag;

            IfSet(Node child) {
                super(child);
            }

            @Override
            protected void wire(Wiring wiring) {
                flag = wiring.client().booleanReader("/flag");
            }

            @Override
            protected Status update(Tick tick) {
                return flag.exists() ? tickChild(tick) : Status.FAILURE;
            }
        }
        Exploration result =
                new Explorer(scripting -> new IfSet(Nodes.alwaysRunning().named("a"))).never("running('a')");
        assertThat(result.verdict()).isEqualTo(NOT_PROVEN);
        assertThat(result.toString()).contains("/flag");
    }

    @Test
    void aConditionBuiltInJavaNeverRuns() {
        Explorer explorer = new Explorer(scripting -> Nodes.condition("c", () -> true));
        assertThat(explorer.never("running('c')").verdict()).isEqualTo(PROVEN);
    }
}
