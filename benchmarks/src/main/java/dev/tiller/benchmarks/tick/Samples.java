package dev.tiller.benchmarks.tick;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeated measurements of one quantity. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** Divides each measurement by the one taken beside it, so that a slow spell of the machine cancels. */
    Samples over(Samples other) {
        Samples ratios = new Samples();
        for (int i = 0; i < Math.min(values.size(), other.values.size()); i++) {
            ratios.add(values.get(i) / other.values.get(i));
        }
        return ratios;
    }

    Samples times(double factor) {
        Samples scaled = new Samples();
        values.forEach(value -> scaled.add(value * factor));
        return scaled;
    }

    double median() {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    /** The median, with the lowest and highest. */
    @Override
    public String toString() {
        String spread = " (" + text(Collections.min(values)) + " to " + text(Collections.max(values)) + ")";
        return text(median()) + (values.size() > 1 ? spread : "");
    }

    static String text(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
