package dev.tiller.pntos.runtime.controller;

import static dev.tiller.pntos.runtime.controller.Rig.baro;
import static dev.tiller.pntos.runtime.controller.Rig.imu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.PlatformIntegrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.UiPlugin;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.navigation.preprocess.StandardPreprocessorPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class StandardControllerTest {
    private final Rig rig = new Rig();

    @Test
    void whatIsDueHappensAtItsOwnTimeBeforeAnyNewerMessage() {
        assertThat(rig.play(imu(0), imu(0.4), imu(0.5), imu(1.2)).deliveredAndSteps)
                .containsExactly("i0.0", "step0.0", "i0.4", "i0.5", "step0.5", "step1.0", "i1.2");
    }

    @Test
    void aChannelThatNoSensorNamesReachesNobodyAndMovesNoClock() {
        rig.play(imu(0), imu(0.1), imu(0.2), new Message(imu(1).payload(), "truth"));
        assertThat(rig.delivered).containsExactly("i0.0", "i0.1", "i0.2");
        assertThat(rig.clock.elapsedSeconds()).isEqualTo(0.2);
    }

    @Test
    void doubledLateAndUnsoundMessagesAreRefusedAndCounted() {
        Message nan = new Message(new Barometer(Header.NONE, Rig.nanosAt(1), Double.NaN, 1), "b");
        rig.play(imu(0), imu(0.1), imu(0.3), imu(0.3), imu(0.1), imu(0.2), nan, baro(-60));
        assertThat(rig.delivered).containsExactly("i0.0", "i0.1", "i0.3");
        assertThat(Stream.of("imu/accepted", "imu/doubled", "imu/late", "baro/not_finite", "baro/late")
                        .map(rig::count))
                .containsExactly(3L, 2L, 1L, 1L, 1L);
        assertThat(rig.clock.elapsedSeconds()).isEqualTo(0.3);
        assertThat(rig.log).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(longs = {Rig.START_NANOS + 5_000_000_000L, 2 * Rig.START_NANOS, Long.MAX_VALUE, Long.MIN_VALUE})
    void aWildDateIsRefusedWithoutMovingTheClockWhereverItComes(long nanos) {
        Message wild = new Message(((AspnMessage) imu(0).payload()).withTime(nanos), "i");
        for (int place = 0; place <= 4; place++) {
            List<Message> messages = new ArrayList<>(List.of(imu(0), imu(0.1), imu(0.2), imu(0.3)));
            messages.add(place, wild);
            Rig fresh = new Rig().play(messages.toArray(Message[]::new));
            assertThat(fresh.delivered).as("at " + place).containsExactly("i0.0", "i0.1", "i0.2", "i0.3");
            assertThat(fresh.count("imu/future")).isEqualTo(1L);
        }
    }

    @Test
    void aSensorWhoseClockIsAheadDoesNotTakeTheOthersWithIt() {
        rig.play(IntStream.range(0, 50)
                .boxed()
                .flatMap(tenth -> Stream.of(baro(18 + tenth / 10.0), imu(tenth / 10.0)))
                .toArray(Message[]::new));
        assertThat(rig.clock.elapsedSeconds()).isEqualTo(4.9);
        assertThat(List.of(rig.count("imu/accepted"), rig.count("baro/future"))).containsExactly(50L, 50L);
    }

    @Test
    void aBurstOfWildDatesIsRefusedWhenTheOldTimeGoesOnOrTheInputEnds() {
        List<Message> messages = new ArrayList<>(List.of(imu(0), imu(0.1), imu(0.2)));
        IntStream.range(0, 50).forEach(tenth -> messages.add(imu(86_400 + tenth / 10.0)));
        messages.addAll(List.of(imu(0.3), imu(86_405), imu(86_405.1)));
        assertThat(rig.play(messages.toArray(Message[]::new)).count("imu/future"))
                .isEqualTo(52L);
        assertThat(rig.clock.elapsedSeconds()).isEqualTo(0.3);
    }

    @Test
    void aDisplayThatNeedsTheMainThreadGetsItAndEndsTheRunByClosing() {
        List<Thread> threads = new ArrayList<>();
        record Window(String identifier, List<Thread> threads) implements UiPlugin {
            @Override
            public boolean requiresMainThread() {
                return true;
            }

            @Override
            public void runMainThread() {
                threads.add(Thread.currentThread());
            }
        }
        rig.others.add(new Window("window", threads));
        rig.run(Pace.WALL_CLOCK, mediator -> {});
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void aRealSilenceIsTickedThroughAndLosesNoMessage() {
        rig.play(imu(0), imu(0.1), imu(0.2), imu(30), imu(30.5), imu(31), imu(31.1));
        assertThat(rig.count("imu/accepted")).isEqualTo(7L);
        assertThat(rig.deliveredAndSteps).containsSubsequence("step15.0", "step29.5", "i30.0");
    }

    @Test
    void aYearOfSilenceIsJumped() {
        rig.play(imu(0), imu(0.1), imu(0.2), imu(3e7), imu(3e7 + 0.5), imu(3e7 + 1));
        assertThat(rig.delivered).hasSize(6);
        assertThat(rig.deliveredAndSteps).hasSizeLessThan(12);
    }

    @Test
    void sequencedMessagesAreSortedWhileImmediateOnesOvertakeThem() {
        rig.wishes = streams -> {
            streams.sequencedAll(true);
            streams.removeSequenced(Imu.class, null);
            streams.addImmediate(Imu.class, "i");
        };
        rig.play(imu(0), baro(0.2), baro(0.1), imu(0.3), imu(1), baro(0.15), baro(1));
        assertThat(rig.delivered).containsExactly("i0.0", "i0.3", "i1.0", "~b0.1", "~b0.2", "~b1.0");
        assertThat(rig.count("baro/late")).isEqualTo(1L);
    }

    @Test
    void eachSensorHasItsOwnPreprocessors() {
        Rig delayed = new Rig("/sensors/imu/delay_s=0.25", "/sensors/baro/pressure_to_height=false");
        delayed.others.add(new StandardPreprocessorPlugin());
        assertThat(delayed.play(imu(1), baro(1), imu(2)).delivered).containsExactly("i0.75", "b1.0", "i1.75");
    }

    @Test
    void aMisspeltSensorSettingGetsTheNearestName() {
        Rig misspelt = new Rig("/sensors/imu/dely_s=1");
        misspelt.others.add(new StandardPreprocessorPlugin());
        assertThatThrownBy(misspelt::play).isInstanceOf(InputException.class).hasMessageContaining("delay_s");
    }

    @Test
    void twoSensorsMayNotShareAChannel() {
        assertThatThrownBy(new Rig("/sensors/baro/channel=i")::play).hasMessageContaining("already the channel");
    }

    @Test
    void aPluginThatFailsOnOneMessageGetsTheNext() {
        rig.onMessage = message -> Objects.checkIndex(message.source().equals("b") ? 1 : 0, 1);
        assertThat(rig.play(imu(0), baro(0), imu(0.1)).delivered).containsExactly("i0.0", "i0.1");
        assertThat(rig.log).singleElement().asString().startsWith("error:").contains("IndexOutOfBounds");
    }

    @Test
    void liveTimeGoesOnByTheWallClockWhenMessagesStopAndAFullQueueCountsItsDrops() {
        Rig live = new Rig("/controller/queue_length=3", "/controller/silence_s=0");
        live.finishAtS = 0.5;
        live.run(
                Pace.LIVE,
                mediator -> CompletableFuture.runAsync(
                                () -> IntStream.range(0, 10)
                                        .forEach(tenth -> mediator.processMessage(imu(tenth / 10.0))),
                                work -> new Thread(work).start())
                        .join());
        assertThat(live.deliveredAndSteps).containsExactly("i0.0", "step0.0", "i0.1", "i0.2", "step0.5");
        assertThat(live.count("dropped")).isEqualTo(7L);
    }

    @Test
    void liveTimeWaitsOutJitterBeforeItMovesByItself() {
        LiveTime time = new LiveTime(500);
        time.heard(10_000, 0);
        assertThat(List.of(time.nanosAt(499), time.nanosAt(2000))).containsExactly(10_000L, 11_500L);
    }

    @Test
    void thePlatformIsShutDownFirstAndOnePluginsFailureSparesNoOther() {
        List<String> order = new ArrayList<>();
        record Platform(String identifier, List<String> order) implements PlatformIntegrationPlugin {
            @Override
            public void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String config) {
                order.add("control");
            }

            @Override
            public void shutdownPlugin() {
                order.add(identifier);
                throw new IllegalStateException("stuck");
            }
        }
        record Utility(String identifier, List<String> order) implements UtilityPlugin {
            @Override
            public void shutdownPlugin() {
                order.add(identifier);
            }
        }
        rig.others.addAll(List.of(new Platform("platform", order), new Utility("utility", order)));
        assertThatThrownBy(rig::play).hasMessage("stuck");
        assertThat(order).containsExactly("control", "platform", "utility");
    }
}
