package dev.tiller.pntos.runtime.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.runtime.pipeline.NodeSettings.Overflow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipelineTest {
    private final AtomicLong stopwatch = new AtomicLong();
    private final Pipeline pipeline = new Pipeline(stopwatch::get);
    private final List<Capture> arrived = Collections.synchronizedList(new ArrayList<>());
    private final CountDownLatch entered = new CountDownLatch(1);
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    /** Holds its first capture until released, and is deaf to interrupts. */
    private final Stage held = capture -> {
        entered.countDown();
        released.join();
        return capture;
    };

    @AfterEach
    void letWorkersGo() {
        released.complete(null);
        pipeline.drain();
        pipeline.awaitDrained();
    }

    private void add(String name, int queue, Overflow overflow, Callable<Stage> factory) {
        pipeline.add(name, new NodeSettings(Optional.empty(), queue, overflow, 10), factory);
    }

    private void add(String name, Stage stage) {
        add(name, 16, Overflow.WAIT, () -> stage);
    }

    private void startWithSink() {
        add("sink", capture -> {
            arrived.add(capture);
            return capture;
        });
        pipeline.start();
    }

    private void request(int count) {
        IntStream.range(0, count).forEach(i -> pipeline.request(100L * i, Map.of("tag", i)));
    }

    private List<Long> drained() {
        pipeline.drain();
        pipeline.awaitDrained();
        return arrived.stream().map(Capture::index).toList();
    }

    private Heartbeat beat(int node) {
        return pipeline.report().nodes().get(node);
    }

    @Test
    void indexAndTimeAreCarriedThroughAndAStageMayReplaceTheMetadata() {
        add("camera", request -> request.withData(List.of("raw")).with("exposure", 2));
        add("keeps", capture -> capture.withData(List.of(capture.data() + " " + capture.metadata())));
        add("replaces", capture -> new Capture(99, 99, capture.data(), Map.of("new", true)));
        startWithSink();
        request(2);
        drained();
        assertThat(arrived.get(1))
                .isEqualTo(new Capture(1, 100, List.of("[raw] {tag=1, exposure=2}"), Map.of("new", true)));
    }

    @Test
    void aDrainUnderLoadLosesNothingAndKeepsTheOrder() {
        add("camera", 5_000, Overflow.WAIT, () -> held);
        IntStream.range(0, 3).forEach(i -> add("stage" + i, 2, Overflow.WAIT, () -> capture -> capture));
        startWithSink();
        request(5_000);
        pipeline.drain();
        pipeline.request(0, Map.of());
        assertThat(pipeline.report().phase()).isEqualTo(Phase.DRAINING);
        released.complete(null);
        assertThat(drained()).isEqualTo(LongStream.range(0, 5_000).boxed().toList());
        assertThat(pipeline.report().nodes()).extracting(Heartbeat::dropped).containsExactly(1L, 0L, 0L, 0L, 0L);
        assertThat(pipeline.report().phase()).isEqualTo(Phase.STOPPED);
    }

    @Test
    void aNodePassesTheWordOnBeforeItCleansUpOnItsOwnWorker() {
        Map<String, Thread> threads = new ConcurrentHashMap<>();
        for (String name : List.of("first", "second")) {
            add(name, new Stage() {
                @Override
                public Capture process(Capture capture) {
                    threads.put(name, Thread.currentThread());
                    return capture;
                }

                @Override
                public void cleanup() {
                    threads.put(name + " cleanup", Thread.currentThread());
                    // The first can finish only if the second was told before.
                    if (name.equals("first")) {
                        released.join();
                    }
                    released.complete(null);
                }
            });
        }
        startWithSink();
        request(1);
        drained();
        assertThat(threads.get("first")).isSameAs(threads.get("first cleanup")).isNotSameAs(threads.get("second"));
        assertThat(threads.get("second")).isSameAs(threads.get("second cleanup"));
    }

    @ParameterizedTest
    @CsvSource({"DROP_OLDEST,'[0, 4, 5]'", "DROP_NEWEST,'[0, 1, 2]'", "WAIT,'[0, 1, 2]'"})
    void aFullQueueFollowsItsPolicyAndCountsWhatItDrops(Overflow policy, String kept) throws InterruptedException {
        add("camera", 2, policy, () -> held);
        startWithSink();
        request(1);
        entered.await();
        request(5);
        assertThat(List.of(beat(0).queueDepth(), beat(0).dropped())).containsExactly(3L, 3L);
        released.complete(null);
        assertThat(drained()).hasToString(kept);
    }

    @Test
    void aFailedStageKeepsItsQueueAndTheRestartTriesTheSameCaptureAgain() {
        AtomicInteger lives = new AtomicInteger();
        add("camera", request -> request);
        add(
                "flaky",
                1,
                Overflow.WAIT,
                () -> lives.incrementAndGet() > 1
                        ? capture -> capture
                        : capture -> {
                            throw new IOException("cable");
                        });
        startWithSink();
        request(4);
        pipeline.awaitSettled();
        assertThat(pipeline.report().problem()).isEqualTo("flaky failed: capture 0: java.io.IOException: cable");
        pipeline.restartFailedNodes();
        pipeline.awaitSettled();
        assertThat(pipeline.report().phase()).isEqualTo(Phase.RUNNING);
        assertThat(arrived).extracting(Capture::index).containsExactly(0L, 1L, 2L, 3L);
    }

    @Test
    void aDrainRestartsAFailedStageAndDropsOnlyTheCaptureThatFailsTwice() {
        add("picky", capture -> {
            if (capture.index() == 1) {
                throw new AssertionError("bad frame");
            }
            return capture;
        });
        startWithSink();
        request(4);
        assertThat(drained()).containsExactly(0L, 2L, 3L);
        assertThat(List.of(beat(0).dropped(), beat(0).failures())).containsExactly(1L, 2L);
    }

    @Test
    void aNodeThatNeverOpensIsGivenUpAndNamed() {
        add("camera", 4, Overflow.WAIT, () -> {
            throw new IOException("no device");
        });
        startWithSink();
        request(2);
        assertThat(drained()).isEmpty();
        assertThat(pipeline.report().problem()).contains("camera failed", "no device", "2 captures");
    }

    @Test
    void aStuckStageMeetsItsDeadlineAndIsNamedWhileTheOthersStop() throws InterruptedException {
        add("camera", request -> request);
        add("hangs", 1, Overflow.WAIT, () -> held);
        startWithSink();
        request(2);
        entered.await();
        pipeline.await(() -> beat(0).processed() == 2 && beat(2).phase() == Phase.RUNNING);
        stopwatch.set(10_000_000_000L);
        assertThat(beat(1).phase()).isEqualTo(Phase.RUNNING);
        stopwatch.incrementAndGet();
        request(3);
        assertThat(drained()).isEmpty();
        assertThat(pipeline.report().nodes())
                .extracting(Heartbeat::phase)
                .containsExactly(Phase.STOPPED, Phase.STUCK, Phase.STOPPED);
        assertThat(pipeline.report().problem()).startsWith("hangs is stuck: capture 0: one call took more than 10.0 s");
        assertThat(beat(1).dropped()).isEqualTo(5);
    }

    @Test
    void aStuckStageIsReplacedAndItsLateResultIsIgnored() throws InterruptedException {
        AtomicInteger lives = new AtomicInteger();
        AtomicReference<Thread> first = new AtomicReference<>();
        add("hangs", 4, Overflow.WAIT, () -> {
            first.compareAndSet(null, Thread.currentThread());
            return lives.incrementAndGet() == 1 ? held : capture -> capture;
        });
        startWithSink();
        request(2);
        entered.await();
        pipeline.await(() -> beat(1).phase() == Phase.RUNNING);
        stopwatch.set(11_000_000_000L);
        assertThat(pipeline.report().phase()).isEqualTo(Phase.STUCK);
        pipeline.restartFailedNodes();
        released.complete(null);
        first.get().join();
        assertThat(drained()).containsExactly(0L, 1L);
    }

    @Test
    void aDrainedPipelineStartsAgainAndGoesOnCounting() {
        startWithSink();
        request(2);
        drained();
        pipeline.start();
        request(1);
        assertThat(drained()).containsExactly(0L, 1L, 2L);
    }
}
