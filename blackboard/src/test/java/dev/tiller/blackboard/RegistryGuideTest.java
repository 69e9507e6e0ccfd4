package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.config.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of the pntOS registry guide, in its order. Its permanence example is in {@link PermanenceTest}. */
class RegistryGuideTest {
    record Fix(double latitudeRad) {}

    private final Blackboard board = new Blackboard();
    private final Registry registry = board.registry("guide");

    @Test
    void keysAreUniqueWithinAGroupOnly() {
        board.setAll(
                "guide",
                Map.of("/foo/key1", true, "/foo/key2", 42, "/bar/key1", "Hello World!", "/baz/key1", 0),
                false);
        assertThat(registry.groups()).containsExactly("bar", "baz", "foo");
        try (KeyValueStore foo = registry.batchStart("foo");
                KeyValueStore bar = registry.batchStart("bar")) {
            assertThat(foo.get("key1")).contains(true);
            assertThat(bar.get("key1")).contains("Hello World!");
        }
    }

    @Test
    void aRestartedBatchReadsWithOrWithoutAType() {
        KeyValueStore store = registry.batchStart("foo_group");
        store.set("bar_key", 42);
        store.batchEnd();
        store.batchRestart();
        assertThat(store.get("bar_key")).contains(42L);
        assertThat(store.get("bar_key", Integer.class)).contains(42);
        assertThat(store.get("bar_key", String.class)).contains("42");
        assertThat(store.get("absent")).isEmpty();
        store.batchEnd();
    }

    @Test
    void theSevenTypesComeBackAsTheyWent() {
        List<Object> values = List.of(
                "MyApp",
                List.of("GPS", "IMU"),
                42L,
                true,
                23.5,
                RealArray.of(1, 2, 3),
                new Message(new Fix(0.7), "sensor_1"));
        try (KeyValueStore store = registry.batchStart("my_data")) {
            for (ValueType type : ValueType.values()) {
                store.set(type.name(), values.get(type.ordinal()));
                assertThat(store.type(type.name())).contains(type);
            }
            assertThat(store.values()).isEqualTo(values);
            assertThat(store.size()).isEqualTo(7);
            assertThat(store.get("MESSAGE", Fix.class)).contains(new Fix(0.7));
            assertThat(store.type("absent")).isEmpty();
        }
    }

    @Test
    void readingConvertsByCobrasTable() {
        assertThat(readableAs("1")).containsExactly("1", List.of("1"), 1L, true, 1.0, null, null);
        assertThat(readableAs("3.14")).containsExactly("3.14", List.of("3.14"), null, null, 3.14, null, null);
        assertThat(readableAs(List.of("1.5", "2.5")))
                .containsExactly("1.5;2.5", List.of("1.5", "2.5"), null, null, null, RealArray.of(1.5, 2.5), null);
        assertThat(readableAs(List.of("hello")))
                .containsExactly("hello", List.of("hello"), null, null, null, null, null);
        assertThat(readableAs(1)).containsExactly("1", List.of("1"), 1L, null, 1.0, RealArray.of(1), null);
        assertThat(readableAs(true)).containsExactly("true", List.of("true"), 1L, true, 1.0, RealArray.of(1), null);
        assertThat(readableAs(1.0)).containsExactly("1.0", List.of("1.0"), null, null, 1.0, RealArray.of(1), null);
        assertThat(readableAs(RealArray.of(1)))
                .containsExactly(null, List.of("1.0"), null, null, null, RealArray.of(1), null);
        Message message = new Message(new Fix(0), "s");
        assertThat(readableAs(message)).containsExactly(null, null, null, null, null, null, message);
    }

    @Test
    void textBecomesABooleanByWhatItSays() {
        assertThat(readableAs("False").get(3)).isEqualTo(false);
        assertThat(readableAs("hello").get(3)).isNull();
    }

    private List<Object> readableAs(Object value) {
        try (KeyValueStore store = registry.batchStart("conversions")) {
            store.set("k", value);
            return Stream.of(
                            String.class,
                            List.class,
                            Long.class,
                            Boolean.class,
                            Double.class,
                            RealArray.class,
                            Message.class)
                    .<Object>map(type -> store.get("k", type).orElse(null))
                    .toList();
        }
    }

    @Test
    void aNewGroupIsAnnouncedOnceAndCanBeOpenedByTheListener() {
        List<String> heard = new ArrayList<>();
        Consumer<String> listener = group -> {
            try (KeyValueStore store = registry.batchStart(group)) {
                heard.add(group + store.keys());
            }
        };
        registry.requestNotifyNewGroup(listener);
        board.setAll("other", Map.of("/new/a", 1), false);
        board.setAll("other", Map.of("/new/b", 1), false);
        LongWriter leaf = board.client("leaf").longWriter("/ticked/c");
        Threads.tick(board.tickScope("tree"), 1, 0, () -> leaf.set(1));
        assertThat(registry.removeNotifyNewGroup(listener)).isTrue();
        board.setAll("other", Map.of("/unheard/a", 1), false);
        assertThat(heard).containsExactly("new[a]", "ticked[c]");
    }

    @Test
    void groupListenersHearFirstThenKeyListenersUntilRemoved() {
        List<String> heard = new ArrayList<>();
        KeyListener general = (group, keys, store) ->
                keys.forEach(key -> heard.add(key + ": " + store.get(key).orElseThrow()));
        KeyListener specific = (group, keys, store) -> heard.add("changed " + keys + " in " + group);
        KeyValueStore store = registry.batchStart("my_group");
        store.requestNotify("my_key", specific);
        store.requestNotify(general);
        store.batchEnd();
        try (KeyValueStore other = board.registry("other").batchStart("my_group")) {
            other.set("my_key", 5);
            other.set("my_other_key", true);
            other.set("yet_another_key", 0.7539);
            assertThat(heard).isEmpty();
        }
        store.batchRestart();
        assertThat(List.of(
                        store.removeNotify("my_key", specific),
                        store.removeNotify(general),
                        store.removeNotify(general)))
                .containsExactly(true, true, false);
        store.set("my_key", 6);
        store.batchEnd();
        assertThat(heard)
                .containsExactly(
                        "my_key: 5", "my_other_key: true", "yet_another_key: 0.7539", "changed [my_key] in my_group");
    }

    @Test
    void aListenerOnTwoKeysIsCalledOnceWithBoth() {
        List<List<String>> heard = new ArrayList<>();
        KeyListener listener = (group, keys, store) -> heard.add(keys);
        try (KeyValueStore store = registry.batchStart("g")) {
            store.requestNotify("a", listener);
            store.requestNotify("b", listener);
            List.of("a", "c", "b", "a").forEach(key -> store.set(key, 1));
        }
        assertThat(heard).containsExactly(List.of("a", "b"));
    }

    @Test
    void aPluginReadsWhatWasConfigured() {
        new Configuration()
                .toml("[my_config_group]\nmy_config_key = 3", "app.toml")
                .applyTo(board);
        try (KeyValueStore store = registry.batchStart("my_config_group")) {
            assertThat(store.get("my_config_key")).contains(3L);
        }
    }

    @Test
    void twoPluginsKeepingAMaximumDoNotRace() {
        board.setAll("start", Map.of("/timing/max_time", 3.0), false);
        Threads.together(() -> offer(5.46), () -> offer(4.76));
        assertThat(board.peek("/timing/max_time")).contains(5.46);
    }

    private void offer(double time) {
        try (KeyValueStore store = registry.batchStart("timing")) {
            if (time > store.get("max_time", Double.class).orElseThrow()) {
                store.set("max_time", time);
            }
        }
    }
}
