package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ClientTest {
    record Cell(double volts) {}

    record Battery(int percentage, Cell weakest) {}

    enum Mode {
        GNSS_AIDED,
        COASTING
    }

    private final Blackboard board = new Blackboard();
    private final Client client = board.client("pilot");

    @Test
    void aValueThatWasNeverSetIsNotZero() {
        DoubleReader speed = client.doubleReader("speed");
        assertThatThrownBy(speed::get)
                .isInstanceOf(MissingValueException.class)
                .hasMessageContainingAll("pilot", "/speed");
        assertThat(speed.orElse(7)).isEqualTo(7);
        assertThat(speed.exists()).isFalse();
        assertThat(speed.stamp()).isEmpty();
    }

    @Test
    void twoBlackboardsShareNothing() {
        client.writer(Key.of("/mode", String.class)).set("a");
        assertThat(new Blackboard().peek("/mode")).isEmpty();
        assertThat(board.client("other").reader(Key.of("/mode", String.class)).get())
                .isEqualTo("a");
    }

    @Test
    void twoNamespacesKeepOneRelativeNameApart() {
        board.client("copy", "/left/arm").longWriter("pose").set(1);
        board.client("copy", "right").longWriter("pose").set(2);
        assertThat(board.keys())
                .extracting(KeyInfo::path, KeyInfo::value)
                .containsExactly(tuple("/left/arm/pose", 1L), tuple("/right/pose", 2L));
    }

    @Test
    void namesResolveAsInPyTrees() {
        assertThat(KeyPath.absolute("/foo/", "bar")).isEqualTo("/foo/bar");
        assertThat(KeyPath.absolute("/foo", "/bar")).isEqualTo("/bar");
        assertThat(KeyPath.absolute("/foo", "foo/bar")).isEqualTo("/foo/foo/bar");
        assertThat(KeyPath.relative("/", "/foo")).isEqualTo("foo");
        assertThat(KeyPath.relative("/foo/", "/foo/bar")).isEqualTo("bar");
        assertThatThrownBy(() -> KeyPath.relative("/foo", "/food/bar")).isInstanceOf(WiringException.class);
    }

    @Test
    void aSecondWriterOfAnExclusiveKeyIsRefusedAndHoldsNothingNew() {
        client.register("helm", Access.EXCLUSIVE_WRITE);
        Client rival = board.client("rival");
        assertThatThrownBy(() -> rival.doubleWriter("helm"))
                .isInstanceOf(WiringException.class)
                .hasMessageContaining("'pilot'");
        assertThat(rival.registrations()).isEmpty();
        assertThat(board.key("/helm").orElseThrow().declaredType()).isNull();
    }

    @Test
    void exclusiveWriteHoldsAgainstPluginsAndImports() {
        client.register("/nav/helm", Access.EXCLUSIVE_WRITE);
        client.set("/nav/helm", 1);
        try (KeyValueStore store = board.registry("peer").batchStart("nav")) {
            store.set("other", 2);
            assertThatThrownBy(() -> store.set("helm", 2)).isInstanceOf(AccessDeniedException.class);
            assertThatThrownBy(() -> store.remove("helm")).isInstanceOf(AccessDeniedException.class);
            assertThatThrownBy(store::clear).isInstanceOf(AccessDeniedException.class);
            assertThat(store.items()).containsOnly(entry("helm", 1L), entry("other", 2L));
        }
        assertThatThrownBy(() -> board.setAll("import", Map.of("/a/b", 1, "/nav/helm", 2), false))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(board.peek("/a/b")).isEmpty();
    }

    @Test
    void aTeamMayShareAnExclusiveKey() {
        Client member = board.client("member");
        LongWriter helm = member.longWriter("helm");
        client.registerExclusive("helm", member::equals);
        helm.set(3);
        assertThat(board.peek("/helm")).contains(3L);
        assertThatThrownBy(() -> board.client("stranger").longWriter("helm")).isInstanceOf(WiringException.class);
    }

    @Test
    void twoTypesForOneKeyNameBothClients() {
        client.doubleWriter("speed");
        assertThatThrownBy(() -> board.client("log").reader(Key.of("speed", String.class)))
                .hasMessageContainingAll("'log'", "/speed", "text", "'pilot'", "real");
    }

    @Test
    void otherWritersAreConvertedWhenNothingIsLostAndRefusedOtherwise() {
        BooleanReader on = client.booleanReader("on");
        ReadHandle<Integer> count = client.reader(Key.of("count", int.class));
        ReadHandle<double[]> arm = client.reader(Key.of("arm", double[].class));
        ReadHandle<Mode> mode = client.reader(Key.of("mode", Mode.class));
        board.setAll("peer", Map.of("/on", 1, "/count", 3.0, "/arm", "1;2", "/mode", "gnss_aided"), false);
        assertThat(List.of(on.get(), count.get(), mode.get())).containsExactly(true, 3, Mode.GNSS_AIDED);
        assertThat(arm.get()).containsExactly(1, 2);
        Map.of("/on", 2, "/count", 1L << 40, "/arm", "1;x", "/mode", "flying")
                .forEach((path, value) -> assertThatThrownBy(() -> board.setAll("peer", Map.of(path, value), false))
                        .isInstanceOf(TypeMismatchException.class)
                        .hasMessageContaining(path));
    }

    @Test
    void anUnboxedWriteInATickRespectsADeclaredType() {
        UntypedHandle script = board.client("script").untypedWriter("count");
        client.reader(Key.of("count", Integer.class));
        Threads.tick(board.tickScope("tree"), 1, 0, () -> {
            script.setDouble(2);
            assertThat(script.type()).isEqualTo(ValueType.INTEGER);
            assertThatThrownBy(() -> script.setDouble(2.5)).isInstanceOf(TypeMismatchException.class);
            assertThatThrownBy(() -> script.setLong(1L << 40)).isInstanceOf(TypeMismatchException.class);
            assertThat(script.getDouble()).isEqualTo(2);
        });
    }

    @Test
    void attributesReadThroughRecordsAndMessages() {
        Battery battery = new Battery(80, new Cell(3.6));
        ReadHandle<Battery> whole = client.reader(Key.of("battery", Battery.class));
        board.setAll("driver", Map.of("/battery", new Message(battery, "bms")), false);
        assertThat(whole.get()).isEqualTo(battery);
        assertThat(client.longReader("battery.percentage").get()).isEqualTo(80);
        assertThat(client.get("battery.weakest.volts")).isEqualTo(3.6);
        assertThat(client.exists("battery.colour")).isFalse();
        assertThatThrownBy(() -> client.longWriter("battery.percentage")).hasMessageContaining("only be read");
    }

    @Test
    void aHandleOfAnUnregisteredKeyIsDisarmedEvenInATick() {
        DoubleWriter speed = client.doubleWriter("speed");
        speed.set(1);
        client.unregister(false);
        Threads.tick(board.tickScope("tree"), 1, 0, () -> {
            assertThatThrownBy(() -> speed.set(2)).isInstanceOf(AccessDeniedException.class);
            assertThatThrownBy(speed::get).isInstanceOf(AccessDeniedException.class);
        });
        assertThat(board.peek("/speed")).contains(1.0);
        assertThat(board.clients()).isEmpty();
        board.client("next").writer(Key.of("speed", String.class)).set("the type is free again");
    }

    @Test
    void anUntypedReaderCannotWriteEvenInATick() {
        client.longWriter("n").set(1);
        UntypedHandle reader = board.client("script").untypedReader("n");
        Threads.tick(
                board.tickScope("tree"),
                1,
                0,
                () -> assertThatThrownBy(() -> reader.setLong(2)).isInstanceOf(AccessDeniedException.class));
    }

    @Test
    void aValueAgesAndAnEqualRewriteIsFresh() {
        AtomicLong now = new AtomicLong(100);
        board.useClock(now::get);
        DoubleReader fix = client.doubleReader("/gnss/fix");
        assertThat(fix.ageNanos()).isEqualTo(Long.MAX_VALUE);
        board.setAll("receiver", Map.of("/gnss/fix", 1.0), false);
        now.set(350);
        assertThat(fix.ageNanos()).isEqualTo(250);
        board.setAll("receiver", Map.of("/gnss/fix", 1.0), false);
        assertThat(fix.ageNanos()).isZero();
        assertThat(fix.stamp()).contains(new Stamp(350, 0, 2, "receiver"));
    }

    @Test
    void theSequenceNumberSurvivesUnsetting() {
        LongWriter count = client.longWriter("count");
        count.set(1);
        count.unset();
        Threads.tick(board.tickScope("tree"), 7, 70, () -> {
            count.set(1);
            count.set(1);
        });
        assertThat(count.stamp()).contains(new Stamp(70, 7, 3, "pilot"));
    }

    @Test
    void aBoxedReadSeesEachUnboxedWrite() {
        DoubleWriter writer = client.doubleWriter("x");
        ReadHandle<Double> reader = client.reader(Key.of("x", Double.class));
        Threads.tick(board.tickScope("tree"), 1, 0, () -> {
            for (double value : new double[] {0.0, -0.0, 1.5, 1.5, Double.NaN}) {
                writer.set(value);
                assertThat(reader.get().toString()).isEqualTo(Double.toString(value));
            }
        });
    }

    @Test
    void aComputedKeyIsComputedOnEachReadButOnceInATick() {
        AtomicLong calls = new AtomicLong();
        client.compute(Key.of("/node/uptime", Long.class), calls::incrementAndGet);
        LongReader uptime = board.client("leaf").longReader("/node/uptime");
        try (KeyValueStore store = board.registry("peer").batchStart("node")) {
            assertThat(store.keys()).containsExactly("uptime");
            assertThat(store.get("uptime")).contains(1L);
            assertThatThrownBy(() -> store.set("uptime", 0)).isInstanceOf(AccessDeniedException.class);
        }
        Threads.tick(
                board.tickScope("tree"),
                1,
                0,
                () -> assertThat(List.of(uptime.get(), uptime.get())).containsExactly(2L, 2L));
        assertThat(uptime.get()).isEqualTo(3);
    }

    @Test
    void keysAreFilteredByPatternAndByClient() {
        client.register("dude", Access.WRITE);
        client.register("foo", Access.WRITE);
        Client reader = board.client("reader");
        reader.register("foo", Access.READ);
        assertThat(board.keys(Pattern.compile("dud*")))
                .extracting(KeyInfo::path)
                .containsExactly("/dude");
        assertThat(board.keys(List.of(reader)))
                .extracting(KeyInfo::path, KeyInfo::readers, KeyInfo::writers)
                .containsExactly(tuple("/foo", List.of(reader), List.of(client)));
    }

    @Test
    void aRestoredWriteKeepsItsWriterAndTime() {
        client.register("x", Access.EXCLUSIVE_WRITE);
        board.restore("/x", 1.5, "receiver", 42);
        assertThat(board.key("/x").orElseThrow().stamp()).isEqualTo(new Stamp(42, 0, 1, "receiver"));
        board.restore("/x", null, "receiver", 43);
        assertThat(board.peek("/x")).isEmpty();
    }
}
