package dev.tiller.blackboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BatchTest {
    private final List<String> warnings = new ArrayList<>();
    private final Blackboard board =
            Blackboard.builder().warnings(warnings::add).build();
    private final Registry registry = board.registry("plugin");

    @Test
    void aBodyThatThrowsKeepsItsWritesAndReleasesTheGroup() {
        assertThatThrownBy(() -> {
                    try (KeyValueStore store = registry.batchStart("g")) {
                        store.set("a", 1);
                        throw new ArithmeticException();
                    }
                })
                .isInstanceOf(ArithmeticException.class);
        Threads.together(() -> assertThat(board.peek("/g/a")).contains(1L));
    }

    @Test
    void misuseOfABatchIsAnError() {
        KeyValueStore store = registry.batchStart("g");
        assertThatThrownBy(() -> store.set("a", new Object())).isInstanceOf(TypeMismatchException.class);
        assertThatThrownBy(() -> store.set("a", List.of(1))).isInstanceOf(TypeMismatchException.class);
        assertThatThrownBy(() -> store.set("a", new int[1])).isInstanceOf(TypeMismatchException.class);
        assertThatThrownBy(() -> registry.batchStart("g")).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(store::batchRestart).isInstanceOf(IllegalStateException.class);
        Threads.together(() -> assertThatThrownBy(() -> store.set("a", 1)).isInstanceOf(IllegalStateException.class));
        store.batchEnd();
        assertThatThrownBy(() -> store.set("a", 1)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(store::batchEnd).isInstanceOf(IllegalStateException.class);
        store.close();
        assertThat(registry.hasGroup("g")).isFalse();
    }

    @Test
    void arraysAndListsCannotBeChangedBehindTheStoresBack() {
        double[] array = {1, 2};
        List<String> list = new ArrayList<>(List.of("a"));
        try (KeyValueStore store = registry.batchStart("g")) {
            store.set("array", array);
            store.set("list", list);
            array[0] = 9;
            list.add("b");
            store.get("array", double[].class).orElseThrow()[1] = 9;
            store.get("array", RealArray.class).orElseThrow().toArray()[1] = 9;
            assertThatThrownBy(() -> store.getTextList("list").orElseThrow().add("c"))
                    .isInstanceOf(UnsupportedOperationException.class);
            assertThat(store.values()).containsExactly(RealArray.of(1, 2), List.of("a"));
        }
    }

    @Test
    void aListenerThatThrowsOrUnsubscribesHarmsNoOther() {
        List<String> told = new ArrayList<>();
        KeyListener last = (group, keys, store) -> told.add("last");
        try (KeyValueStore store = registry.batchStart("g")) {
            store.requestNotify((group, keys, view) -> view.set("a", 2));
            store.requestNotify(new KeyListener() {
                @Override
                public void changed(String group, List<String> keys, KeyValueStore view) {
                    told.add("removed " + view.removeNotify(this) + " " + view.removeNotify(last));
                }
            });
            store.requestNotify(last);
            store.set("a", 1);
        }
        Threads.together(() -> board.setAll("other", Map.of("/g/a", 3), false));
        assertThat(told).containsExactly("removed true true", "last");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("'plugin'"));
    }

    @Test
    void listenersHearOfClearingAndStaySubscribed() {
        List<String> heard = new ArrayList<>();
        board.setAll("other", Map.of("/g/a", 1), false);
        try (KeyValueStore store = registry.batchStart("g")) {
            store.requestNotify("a", (group, keys, view) -> heard.add("" + view.get("a")));
            store.clear();
            assertThat(store.remove("a")).isFalse();
            assertThat(store.remove("never")).isFalse();
        }
        board.setAll("other", Map.of("/g/a", 2), false);
        assertThat(heard).containsExactly("Optional.empty", "Optional[2]");
    }

    @Test
    void aTickIsOneBatchToListenersAndAClientsWriteOutsideIsItsOwn() {
        List<Object> heard = new ArrayList<>();
        DoubleWriter speed = board.client("leaf").doubleWriter("/g/speed");
        speed.set(0);
        try (KeyValueStore store = registry.batchStart("g")) {
            store.requestNotify(
                    (group, keys, view) -> heard.add(view.get("speed").orElseThrow()));
        }
        Threads.tick(board.tickScope("tree"), 1, 0, () -> {
            speed.set(1);
            speed.set(2);
            assertThat(heard).isEmpty();
        });
        speed.set(3);
        speed.set(4);
        assertThat(heard).containsExactly(2.0, 3.0, 4.0);
    }

    @Test
    void listenersThatFeedThemselvesAreCutShort() {
        LongWriter echo = board.client("echo").longWriter("/g/n");
        try (KeyValueStore store = registry.batchStart("g")) {
            store.requestNotify((group, keys, view) -> echo.set(echo.get() + 1));
        }
        echo.set(0);
        assertThat(warnings).singleElement().asString().contains("cut short");
    }

    @Test
    void aRawSectionIsSetWholeOrNotAtAll() {
        board.client("leaf").doubleReader("/g/b");
        try (KeyValueStore store = registry.batchStart("g")) {
            assertThatThrownBy(() -> store.setRaw("a = 1\nb = fast".getBytes(UTF_8)))
                    .isInstanceOf(TypeMismatchException.class);
            assertThat(store.keys()).isEmpty();
            store.setRaw("a = north east\nb = 2".getBytes(UTF_8));
            assertThat(new String(store.getRaw(), UTF_8)).isEqualTo("[g]\nb = 2.0\na = north east\n");
        }
    }

    @Test
    void withoutAStateFolderNothingClaimsToBeSaved() {
        try (KeyValueStore store = registry.batchStart("g")) {
            assertThat(store.setPermanent(true)).isFalse();
        }
        LongWriter count = board.client("leaf").longWriter("count");
        count.set(1);
        assertThat(count.save()).isCompletedWithValue(false);
    }
}
