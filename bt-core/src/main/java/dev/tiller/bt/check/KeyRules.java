package dev.tiller.bt.check;

import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.Node;
import dev.tiller.bt.check.Touch.Use;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import java.util.List;
import java.util.Optional;

/** The findings about single keys, once the walk has seen which uses can come before a first value. */
final class KeyRules {
    /** Looking for a near name goes through every key, so only the first findings get one. */
    private static final int MOST_SUGGESTIONS = 10;

    private final Keys keys;
    private final Severity unwritten;
    private final List<Finding> findings;
    private int suggestions;

    KeyRules(Keys keys, Severity unwritten, List<Finding> findings) {
        this.keys = keys;
        this.unwritten = unwritten;
        this.findings = findings;
    }

    /** Where a node is, for a finding about another. */
    static String place(Node node, Node seenFrom) {
        if (node.file().isEmpty()) {
            return node.path();
        }
        return node.name() + " at " + (node.file().equals(seenFrom.file()) ? "line " : node.file() + ":") + node.line();
    }

    void check() {
        for (KeyFacts key : keys.all()) {
            checkReads(key);
            checkIsRead(key);
            checkLiterals(key);
        }
    }

    private void checkReads(KeyFacts key) {
        Optional<Touch> need = key.early.stream().filter(Touch::needsValue).findFirst();
        if (!key.canBeWritten()) {
            need.or(() -> key.early.stream().filter(Touch::reads).findFirst())
                    .ifPresent(read -> reportUnwritten(key, read));
        } else if (!key.writtenOutside && need.isPresent()) {
            reportMaybeUnwritten(key, need.get().node());
        }
    }

    private void reportMaybeUnwritten(KeyFacts key, Node reader) {
        Touch write = key.early.stream().filter(Touch::writes).findFirst().orElseThrow();
        String why = key.touches.stream()
                .filter(touch -> touch.use() == Use.REMOVE)
                .findFirst()
                .map(removal -> ", and " + place(removal.node(), reader) + " removes it")
                .orElse(", but not on every path to here");
        add(
                reader,
                "maybe-unwritten",
                Severity.WARNING,
                key + " may have no value: " + place(write.node(), reader) + " writes it" + why,
                "Give it a value before this node, or test it with IsFresh first");
    }

    private void reportUnwritten(KeyFacts key, Touch read) {
        Optional<Touch> late = key.touches.stream().filter(Touch::writes).findFirst();
        String cause = key
                + (read.reads() ? " is read, but " : " is changed, but ")
                + late.map(write -> write.node().equals(read.node()) || write.use() == Use.UPDATE
                                ? "nothing gives it a first value"
                                : "nothing can have written it first: " + place(write.node(), read.node())
                                        + " comes later, or never runs")
                        .orElse("nothing writes it");
        String mend = read.use() == Use.REQUIRE ? "Create it with :=" : suggestion(key);
        add(read.node(), "unwritten-key", read.needsValue() ? unwritten : Severity.WARNING, cause, mend);
    }

    private String suggestion(KeyFacts key) {
        String usual = "Write it earlier or configure it; if it comes from outside, declare it with --input " + key
                + " or as an input_port in the main tree's model";
        if (suggestions++ >= MOST_SUGGESTIONS) {
            return usual;
        }
        List<KeyFacts> written =
                keys.all().stream().filter(KeyFacts::canBeWritten).toList();
        String group = key.path.substring(0, key.path.length() - key.name().length());
        boolean isPrivate = group.startsWith("/subtrees/");
        for (KeyFacts other : written) {
            if (isPrivate && other.name().equals(key.name()) && other.path.length() < key.path.length()) {
                return "A subtree has keys of its own: add " + key.name() + "=\"{" + key.name() + "}\" to its SubTree";
            }
        }
        return written.stream()
                .filter(other -> Math.abs(other.path.length() - key.path.length()) <= 2)
                .filter(other -> Names.distance(other.path, key.path)
                        <= Math.min(2, key.name().length() / 3))
                .findFirst()
                .map(other -> "Did you mean " + other + "?")
                .orElse(isPrivate ? "Write it earlier, or give it on the SubTree: " + key.name() + "=\"...\"" : usual);
    }

    private void checkIsRead(KeyFacts key) {
        if (key.readOutside || key.touches.stream().anyMatch(Touch::reads)) {
            return;
        }
        key.touches.stream()
                .filter(touch -> touch.use() == Use.WRITE || touch.use() == Use.PRESET)
                .findFirst()
                .ifPresent(write -> add(
                        write.node(),
                        "unread-key",
                        Severity.WARNING,
                        key + " is written and never read",
                        key.path.lastIndexOf('/') == 0
                                ? "Remove the write; if it is read outside, make it an output_port in the main tree's model"
                                : "Remove the write, or correct the name"));
    }

    private void checkLiterals(KeyFacts key) {
        Class<?> declared = key.declaredType;
        List<Object> firstValues = key.early.stream()
                .filter(Touch::writes)
                .map(write -> write.literal() == null ? Optional.empty() : write.literal())
                .toList();
        boolean startsAsInteger = !firstValues.isEmpty() && firstValues.stream().allMatch(Long.class::isInstance);
        boolean startsAsText = !firstValues.isEmpty() && firstValues.stream().allMatch(String.class::isInstance);
        boolean startsAsNumber = !firstValues.isEmpty() && firstValues.stream().allMatch(Number.class::isInstance);
        for (Touch touch : key.touches) {
            Object literal = touch.literal();
            if (literal == null) {
                continue;
            }
            if (declared != null) {
                if (!(declared.isEnum() && literal instanceof Number) && !fits(literal, declared)) {
                    String cause = key + " is declared as " + Values.typeName(declared) + ", which " + quoted(literal)
                            + " is not";
                    add(touch.node(), "bad-literal", Severity.ERROR, cause, "Assign a value of that type");
                }
            } else if (!key.writtenOutside
                    && ((startsAsInteger && literal instanceof Double && !fits(literal, Long.class))
                            || (startsAsNumber
                                    && literal instanceof String
                                    && !fits(literal, Double.class)
                                    && !fits(literal, Boolean.class))
                            || (startsAsText && literal instanceof Number))) {
                add(
                        touch.node(),
                        "mixed-kinds",
                        Severity.WARNING,
                        key + " starts as " + quoted(firstValues.get(0)) + " and keeps that kind, so it cannot take "
                                + quoted(literal),
                        "Give it a first value of the same kind, such as 0.0 for reals");
            }
        }
    }

    private static boolean fits(Object literal, Class<?> type) {
        try {
            Values.convert(literal, type);
            return true;
        } catch (TypeMismatchException mismatch) {
            return false;
        }
    }

    private static String quoted(Object literal) {
        return literal instanceof String ? "'" + literal + "'" : literal.toString();
    }

    private void add(Node node, String rule, Severity severity, String cause, String mend) {
        findings.add(Finding.at(node, rule, severity, cause, mend));
    }
}
