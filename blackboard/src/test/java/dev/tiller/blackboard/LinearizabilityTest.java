package dev.tiller.blackboard;

import java.time.Duration;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Test;

/** Lincheck interleaves batches, handles and ticks, and wants each outcome to be that of some order of whole steps. */
public class LinearizabilityTest {
    /** The operations, on one blackboard. */
    public static class Operations {
        private final Blackboard board = Blackboard.builder()
                .waitLimit(Duration.ofDays(1))
                .tickWaitLimit(Duration.ofDays(1))
                .build();
        private final Client leaf = board.client("leaf");
        private final LongWriter a = leaf.longWriter("/g/a");
        private final LongWriter b = leaf.longWriter("/g/b");
        private final Registry registry = board.registry("plugin");
        private final TickScope scope = board.tickScope("tree");

        public Operations() {
            a.set(1);
            b.set(1);
        }

        @Operation
        public long batch() {
            try (KeyValueStore store = registry.batchStart("g")) {
                long sum = (Long) store.get("a").orElseThrow()
                        + (Long) store.get("b").orElseThrow();
                store.set("a", sum);
                store.set("b", sum + 1);
                return sum;
            }
        }

        @Operation
        public long tick() {
            if (!scope.begin(1, 0)) {
                throw new AssertionError(scope.obstacle());
            }
            try {
                a.set(a.get() * 3);
                b.set(b.get() + a.get());
                return b.get();
            } finally {
                scope.end();
            }
        }

        @Operation
        public long read() {
            return a.get();
        }

        @Operation
        public void write() {
            a.set(7);
        }
    }

    @Test
    void batchesHandlesAndTicksAreAtomicToEachOther() {
        new ModelCheckingOptions()
                .threads(2)
                .actorsPerThread(2)
                .actorsBefore(0)
                .actorsAfter(1)
                .iterations(6)
                .invocationsPerIteration(100)
                .check(Operations.class);
    }
}
