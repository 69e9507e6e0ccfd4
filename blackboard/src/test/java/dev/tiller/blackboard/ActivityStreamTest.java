package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityStreamTest {
    private final List<String> warnings = new ArrayList<>();
    private final Blackboard board =
            Blackboard.builder().warnings(warnings::add).build();
    private final Client leaf = board.client("leaf");
    private final DoubleWriter speed = leaf.doubleWriter("/nav/speed");
    private final TickScope scope = board.tickScope("tree");

    @Test
    void itemsCarryValuesTimeAndTick() {
        speed.set(1);
        board.activity().enable();
        Threads.tick(scope, 4, 400, () -> speed.set(speed.get() + 1));
        assertThat(board.activity().items())
                .containsExactly(
                        new Activity(ActivityType.READ, "/nav/speed", "leaf", 0, null, 1.0, 400, 4),
                        new Activity(ActivityType.WRITE, "/nav/speed", "leaf", 0, 1.0, 2.0, 400, 4));
    }

    @Test
    void onlyTheLatestItemsAreKeptAndOnlyWhileEnabled() {
        board.activity().enable(3);
        IntStream.range(0, 8).forEach(speed::set);
        assertThat(board.activity().items()).extracting(Activity::current).containsExactly(5.0, 6.0, 7.0);
        board.activity().disable();
        speed.set(9);
        assertThat(board.activity().isEnabled()).isFalse();
        assertThat(board.activity().items()).isEmpty();
    }

    @Test
    void anObserverHearsEverythingWithBatchEndsOutsideTicks() {
        List<String> heard = new ArrayList<>();
        board.activity().enable();
        board.activity().observe(new ActivityObserver() {
            @Override
            public void onActivity(ActivityEvent e) {
                heard.add(e.clientName() + " " + e.type() + " " + e.previous() + " " + e.doubleValue() + " "
                        + e.inTick());
            }

            @Override
            public void onBatchEnd(String group) {
                heard.add("end " + group);
            }
        });
        try (KeyValueStore store = board.registry("filter").batchStart("nav")) {
            store.set("speed", 1);
            store.set("speed", 2);
        }
        Threads.tick(scope, 1, 0, () -> speed.set(3));
        assertThat(heard)
                .containsExactly(
                        "filter INITIALISED null 1.0 false",
                        "filter WRITE 1.0 2.0 false",
                        "end nav",
                        "leaf WRITE 2.0 3.0 true");
        assertThat(board.activity().items()).hasSize(3);
    }

    @Test
    void anObserverThatThrowsIsReportedOnceAndTheWriteStands() {
        board.activity().observe(event -> {
            throw new IllegalStateException("broken");
        });
        speed.set(1);
        speed.set(2);
        assertThat(speed.get()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("broken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "on", "observed"})
    void aSteadyTickAllocatesNothing(String stream) {
        if (stream.equals("on")) {
            board.activity().enable();
        } else if (stream.equals("observed")) {
            board.activity().observe(ActivityEvent::doubleValue);
        }
        WriteHandle<String> mode = leaf.writer(Key.of("mode", String.class));
        WriteHandle<Stamp> record = leaf.writer(Key.of("record", Stamp.class));
        WriteHandle<List<String>> list = leaf.writer(Key.textList("list"));
        UntypedHandle script = leaf.untypedWriter("/nav/speed");
        Stamp payload = new Stamp(0, 0, 0, "");
        List<String> names = List.of("gnss", "baro");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int tick = 0; tick < 5_100; tick++) {
            before = tick == 100 ? threads.getCurrentThreadAllocatedBytes() : before;
            scope.begin(tick, tick);
            speed.set(speed.orElse(0) + speed.sequence());
            script.setLong(script.getLong() % 1000);
            mode.set(mode.orElse("coasting"));
            record.set(record.orElse(payload));
            list.set(list.orElse(names));
            scope.end();
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("bytes in 5,000 ticks")
                .isLessThan(5_000);
    }
}
