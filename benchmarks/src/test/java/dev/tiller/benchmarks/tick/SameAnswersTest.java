package dev.tiller.benchmarks.tick;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SameAnswersTest {
    private static final int TICKS = 3;

    private static double answer(Side side, Workload workload) {
        Subject subject = side.build(workload);
        for (int i = 0; i < TICKS; i++) {
            subject.tick();
        }
        return subject.answer();
    }

    @Test
    void allJavaSidesComputeTheSameAnswers() {
        assertThat(answer(Side.TILLER, Workload.WIDE)).isEqualTo(TICKS * 250 * (1 + 2 + 3 + 4));
        assertThat(answer(Side.TILLER, Workload.REACTIVE)).isEqualTo(TICKS * 4);
        for (Workload workload : Workload.values()) {
            for (Side side : Side.values()) {
                assertThat(answer(side, workload))
                        .as("%s on %s", workload, side)
                        .isEqualTo(answer(Side.GDX, workload));
            }
        }
    }

    @Test
    void pyTreesComputesTheSameAnswers() {
        String out = Child.command(
                        Needs.python("py_trees"),
                        Needs.project("benchmarks/tick_peers.py"),
                        "answers",
                        "--ticks",
                        TICKS)
                .run()
                .outOrFail();
        Map<String, Double> theirs = out.lines()
                .map(line -> line.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
        for (Workload workload : Workload.values()) {
            assertThat(theirs).containsEntry(workload.name(), answer(Side.TILLER, workload));
        }
    }

    @Test
    void theWorkloadsHaveTheirStatedSizes() {
        assertThat(Stream.of(Workload.values())
                        .map(workload -> new TillerSubject(TillerSubject.root(workload), workload, false)
                                .tree
                                .nodes()
                                .size()))
                .containsExactly(1111, 61, 101);
    }

    @Test
    void aSteadyTickAllocatesNothingWithTheStreamOffOrOn() {
        for (Workload workload : Workload.values()) {
            for (Side side : List.of(Side.TILLER, Side.STREAM, Side.XML)) {
                assertThat(Allocation.bytesPerTick(side.build(workload)))
                        .as("%s on %s", workload, side)
                        .isZero();
            }
        }
    }
}
