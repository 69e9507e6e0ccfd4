package dev.tiller.bt.nodes;

import dev.tiller.bt.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Java arguments as a mission file would spell them, so that a tree built in Java can be written out. */
final class Literals {
    private Literals() {}

    static String seconds(Duration time) {
        return BigDecimal.valueOf(time.getSeconds())
                .add(BigDecimal.valueOf(time.getNano(), 9))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String millis(Duration time) {
        if (time.toNanosPart() % 1_000_000 != 0) {
            throw new IllegalArgumentException(seconds(time) + " s is not a whole number of milliseconds. Round it.");
        }
        return Long.toString(time.toMillis());
    }

    static String statuses(Status... statuses) {
        return Stream.of(statuses).map(Status::name).collect(Collectors.joining(","));
    }
}
