package dev.tiller.bt.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.bt.Scope;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScriptTest {
    record Battery(double percentage) {}

    enum Gear {
        PARK,
        DRIVE
    }

    private final Blackboard board = new Blackboard();
    private final Client client = board.client("test");
    private Scripting scripting = new Scripting();

    @Test
    void operatorsBindAndPrintAsInBehaviorTreeCpp() {
        assertThat(valueOf("7 / 2")).isEqualTo(3.5);
        assertThat(valueOf("6 & 3 == 2")).isEqualTo(1.0);
        assertThat(valueOf("1 < 2 == 2 > 1")).isEqualTo(1.0);
        assertThat(valueOf("'n' .. 3 .. 1 * 3")).isEqualTo("n33.000000");
        assertThat(valueOf("'' .. -0.0000001")).isEqualTo("-0.000000");
        assertThat(valueOf("'10' < '9'")).isEqualTo(1.0);
    }

    @Test
    void thePeersFaultsAreNotCopied() {
        assertThat(valueOf("2 && -1")).isEqualTo(1.0);
        assertThat(valueOf("1 .. 2")).isEqualTo("12");
        assertThat(valueOf("'a' ? 1 : 2")).isEqualTo(1L);
        assertThat(valueOf("0 / 0 < 1")).isEqualTo(0.0);
        assertThatThrownBy(() -> valueOf("'12abc' == 12")).hasMessageContaining("'12abc' is not a number");
        assertThatThrownBy(() -> compile("a := 1 b := 2")).hasMessageContaining("column 8");
        assertThatThrownBy(() -> compile("99999999999999999999")).hasMessageContaining("64 bits");
    }

    @Test
    void aDecimalCommaIsNeverReadAsANumber() {
        assertThatThrownBy(() -> compile("x := 2,5")).hasMessageContaining("decimals with a point");
        assertThatThrownBy(() -> compile("'2,5' < 3").test()).hasMessageContaining("decimals with a point");
    }

    @Test
    void aKeyKeepsTheKindOfItsFirstValue() {
        compile("n := 1; n := 4 / 2; r := 0.5; r = 2").run();
        assertThat(List.of(board.peek("/n").orElseThrow(), board.peek("/r").orElseThrow()))
                .containsExactly(2L, 2.0);
        assertThatThrownBy(() -> compile("n += 0.5").run()).hasMessageContainingAll("/n began as an integer", "0.0");
    }

    @Test
    void declaredKeysConvertWhatAScriptAssigns() {
        scripting = scripting.withEnum(Gear.class);
        var armed = client.booleanWriter("/armed");
        var gear = client.writer(Key.of("/gear", Gear.class));
        assertThat(compile("armed = true; gear = DRIVE; armed + 1 == 2 && gear == DRIVE")
                        .test())
                .isTrue();
        assertThat(armed.get()).isTrue();
        assertThat(gear.get()).isEqualTo(Gear.DRIVE);
    }

    @Test
    void pathsAndAttributesCanBeRead() {
        client.writer(Key.of("/power/battery", Battery.class)).set(new Battery(80));
        client.writer(Key.of("/spare", Battery.class)).set(new Battery(5));
        assertThat(valueOf("{/power/battery.percentage} + spare.percentage")).isEqualTo(85.0);
    }

    @Test
    void aReasonGivesTheDecidingClausesWithTheValuesThatWereRead() {
        compile("{/gnss/age_s} := 3.21987; max_age_s := 2; sigma_m := 1.5; excluded := 0")
                .run();
        assertThat(reasonOf("{/gnss/age_s} < max_age_s && sigma_m < 5"))
                .isEqualTo("/gnss/age_s (3.22) < max_age_s (2) is false");
        assertThat(reasonOf("sigma_m < 5 && !excluded")).isEqualTo("sigma_m (1.5) < 5 and excluded is 0");
        assertThat(reasonOf("excluded || (sigma_m + 1) * 2 > 4")).isEqualTo("(sigma_m (1.5) + 1) * 2 > 4");

        Script script = compile("sigma_m > 2");
        script.test();
        compile("sigma_m = 5.00002").run();
        assertThat(script.reason()).isEqualTo("sigma_m (1.5) > 2 is false");
        assertThat(reasonOf("sigma_m <= 5")).isEqualTo("sigma_m (5.00002) <= 5 is false");
    }

    @Test
    void steadyEvaluationOfNumbersAllocatesNothing() {
        compile("n := 1000; x := 0.5; mode := 'cruise'").run();
        client.doubleWriter("/typed");
        Script script = compile("n += 1; typed = n; x = x * 0.5 + (n & 3); mode == 'cruise' && 0 < x < 9 ? !0 : -x");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var tick = board.tickScope("test");
        assertThat(tick.begin(1, 0)).isTrue();
        script.test();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            script.test();
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        tick.end();
        assertThat(bytes).as("less than one byte an evaluation").isLessThan(10_000);
    }

    @Test
    void anOracleDecidesTheTestsOnUnknownKeysAndOnWhatIsComputedFromThem() {
        Set<String> unknown = new HashSet<>(Set.of("/nav/age_s"));
        List<String> asked = new ArrayList<>();
        scripting = scripting.withOracle(new Oracle() {
            @Override
            public boolean isUnknown(String path) {
                return unknown.contains(path);
            }

            @Override
            public boolean decide(String test) {
                return asked.add(test);
            }

            @Override
            public void assigned(String path, boolean isUnknown) {
                if (isUnknown) {
                    unknown.add(path);
                }
            }
        });
        assertThat(compile("limit := 2; copy := {/nav/age_s} * 2; {/nav/age_s} < limit && copy && limit > 1")
                        .test())
                .isTrue();
        assertThat(asked).containsExactly("{/nav/age_s}<{/limit}", "{/copy}");
    }

    @Test
    void onlyAddedFunctionsCanBeCalled() {
        assertThatThrownBy(() -> compile("running('a')")).hasMessageContaining("no function 'running'");
        scripting = scripting.withFunction("running", "coast"::equals);
        Script script = compile("running('coast') && !running('fuse')");
        assertThat(script.test()).isTrue();
        assertThat(script.arguments("running")).containsExactly("coast", "fuse");
    }

    private Script compile(String code) {
        return scripting.compile(code, client, Scope.ROOT);
    }

    private String reasonOf(String code) {
        Script script = compile(code);
        script.test();
        return script.reason();
    }

    private Object valueOf(String expression) {
        compile("result := " + expression).run();
        Object result = board.peek("/result").orElseThrow();
        client.unset("/result");
        return result;
    }
}
