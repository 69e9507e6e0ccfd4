package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.tiller.blackboard.config.Configuration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripPropertiesTest {
    enum Side {
        PORT,
        STARBOARD
    }

    record Sample(String name, int count, double value, Side side, List<Double> history, Optional<KeyPath> source) {}

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.oneOf(
                Arbitraries.strings().withChars("/.%=2Ff\n\r\"'[]#; \\gé北").ofMaxLength(7),
                Arbitraries.of("true", "1", "1,5", "nan", "@type", "2026-01-01", " x", "😀", "[1]", "\uFEFF"),
                Arbitraries.strings().ofMaxLength(5));
    }

    @Provide
    Arbitrary<Object> values() {
        Arbitrary<Double> reals = Arbitraries.oneOf(
                Arbitraries.longs().map(Double::longBitsToDouble).map(x -> x.isNaN() ? Double.NaN : x),
                Arbitraries.of(0.0, -0.0, 1.0, 0.1, 1e21, 0x1p63, Double.NaN, Double.NEGATIVE_INFINITY));
        Arbitrary<RealArray> arrays = Arbitraries.integers()
                .between(0, 3)
                .array(int[].class)
                .ofMaxSize(3)
                .flatMap(shape -> reals.array(double[].class)
                        .ofSize(IntStream.of(shape).reduce(1, (a, b) -> a * b))
                        .map(v -> RealArray.shaped(shape, v)));
        Arbitrary<Message> messages = Combinators.combine(
                        names(), Arbitraries.integers(), reals, Arbitraries.of(Side.class))
                .as((name, count, real, side) -> new Message(
                        new Sample(
                                name,
                                count,
                                real,
                                side,
                                List.of(real),
                                Optional.of(new KeyPath(name, "k")).filter(p -> count > 0)),
                        name));
        return Arbitraries.oneOf(
                names(),
                names().list().ofMaxSize(3),
                Arbitraries.longs(),
                Arbitraries.of(true, false),
                reals,
                arrays,
                messages);
    }

    @Property(seed = "1", tries = 2000)
    void everyGroupAndKeyHasOnePathAndComesBack(@ForAll("names") String group, @ForAll("names") String key) {
        KeyPath place = new KeyPath(group, key);
        assertThat(KeyPath.parse(place.toString())).isEqualTo(place);
        assertThat(place.toString()).startsWith("/").doesNotContain("//", ".", "=", "\n");
    }

    @Property(seed = "2", tries = 500)
    void jsonAndLiteralsComeBackTheSame(@ForAll("values") Object value) {
        Codecs codecs = Codecs.standard();
        assertThat(codecs.fromJson(codecs.toJson(value))).isEqualTo(value);
        assertThat(codecs.fromLiteral(codecs.toLiteral(value))).isEqualTo(value);
    }

    @Property(seed = "3", tries = 500)
    void exportAndRawFormsComeBackTheSame(
            @ForAll("names") String group, @ForAll("names") String key, @ForAll("values") Object value) {
        Blackboard board = new Blackboard();
        try (KeyValueStore store = board.registry("p").batchStart(group);
                KeyValueStore copy = new Blackboard().registry("p").batchStart(group)) {
            store.set(key, value);
            copy.setRaw(store.getRaw());
            assertThat(copy.items()).containsOnly(entry(key, value));
            copy.clear();
            copy.setRaw(key, store.getRaw(key).orElseThrow());
            assertThat(copy.items()).containsOnly(entry(key, value));
        }
        assertThat(new Configuration()
                        .toml(Configuration.export(board), "export")
                        .values(board.codecs()))
                .containsOnly(entry(new KeyPath(group, key).toString(), value));
    }

    @Property(seed = "4", tries = 500)
    void whatATypedKeyAcceptsConvertsBackUnchanged(@ForAll("values") Object value) {
        if (value instanceof String || value instanceof List) {
            return; // Text has many spellings of one number.
        }
        for (Class<?> type : List.of(
                String.class, List.class, Long.class, Integer.class, Boolean.class, Double.class, RealArray.class)) {
            Object converted = Conversions.lossless(value, type);
            boolean onlyTheShapeOrSignOfZeroGoes = value.equals(-0.0)
                    || (value instanceof RealArray array
                            && array.size() == 1
                            && (array.rank() != 1 || array.get(0) == 0));
            if (converted != null
                    && !onlyTheShapeOrSignOfZeroGoes
                    && (type != List.class || value instanceof RealArray)) {
                assertThat(Values.convert(converted, value.getClass()))
                        .as("through %s", type)
                        .isEqualTo(value);
            }
        }
    }
}
