package dev.tiller.bt.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outcomes chosen in one tick for tests on unknown keys. A key does not change during a tick, so a test asked
 * again gets the same outcome, and comparisons of one key with literals must be possible together.
 */
final class Assumptions {
    /** A key against a literal, a {@code Double} or a {@code String}. With no operator, its truth as a number. */
    private record Bound(String path, String operator, Object literal) {
        boolean holdsFor(Object value) {
            double order = value instanceof Double number && literal instanceof Double limit
                    ? number - limit
                    : value.toString().compareTo(literal.toString());
            return switch (operator) {
                case "" -> order != 0;
                case "==" -> Math.abs(order) <= EQUAL_WITHIN;
                case "!=" -> !(Math.abs(order) <= EQUAL_WITHIN);
                case "<" -> order < 0;
                case "<=" -> order <= 0;
                case ">" -> order > 0;
                default -> order >= 0;
            };
        }
    }

    /** The tolerance of {@code ==} in scripts. */
    private static final double EQUAL_WITHIN = 0x1p-23;

    private static final Pattern MENTION = Pattern.compile("\\{([^{}.]+)");
    private static final Pattern SIMPLE =
            Pattern.compile("\\{([^{}]+)}(?:(==|!=|<=|>=|<|>)(-?\\d+(?:\\.\\d+)?|true|false|'[^']*'))?");

    private final Map<String, Optional<Bound>> parsed = new HashMap<>();
    private final Map<String, List<String>> testsOfKey = new HashMap<>();
    private final Map<String, Boolean> outcomes = new HashMap<>();

    /** Whether the test can have this outcome, given those chosen so far. */
    boolean allows(String test, boolean outcome) {
        Boolean chosen = outcomes.get(test);
        if (chosen != null) {
            return chosen == outcome;
        }
        Bound asked = bound(test).orElse(null);
        if (asked == null || outcomes.isEmpty()) {
            return true;
        }
        List<Map.Entry<Bound, Boolean>> claims = new ArrayList<>(List.of(Map.entry(asked, outcome)));
        outcomes.forEach((other, itsOutcome) -> bound(other)
                .filter(bound -> bound.path.equals(asked.path) && bound.literal.getClass() == asked.literal.getClass())
                .ifPresent(bound -> claims.add(Map.entry(bound, itsOutcome))));
        return claims.stream()
                .flatMap(claim -> valuesAround(claim.getKey().literal).stream())
                .anyMatch(value ->
                        claims.stream().allMatch(claim -> claim.getKey().holdsFor(value) == claim.getValue()));
    }

    // If any value meets all the comparisons, then NaN or one at or just beside a literal does.
    private static List<Object> valuesAround(Object literal) {
        if (!(literal instanceof Double number)) {
            return List.of(literal, "", literal + "\0");
        }
        double beyond = Math.max(2 * EQUAL_WITHIN, Math.ulp(number));
        return List.of(
                number, Math.nextDown(number), Math.nextUp(number), number - beyond, number + beyond, Double.NaN);
    }

    private Optional<Bound> bound(String test) {
        return parsed.computeIfAbsent(test, text -> {
            MENTION.matcher(text)
                    .results()
                    .forEach(key -> testsOfKey
                            .computeIfAbsent(key.group(1), any -> new ArrayList<>())
                            .add(text));
            Matcher match = SIMPLE.matcher(text);
            if (!match.matches()) {
                return Optional.empty();
            }
            return Optional.of(
                    match.group(2) == null
                            ? new Bound(match.group(1), "", 0.0)
                            : new Bound(match.group(1), match.group(2), literal(match.group(3))));
        });
    }

    private static Object literal(String text) {
        return switch (text.charAt(0)) {
            case '\'' -> text.substring(1, text.length() - 1);
            case 't' -> 1.0;
            case 'f' -> 0.0;
            default -> Double.parseDouble(text) + 0.0;
        };
    }

    void assume(String test, boolean outcome) {
        outcomes.put(test, outcome);
    }

    /** The key was written, so nothing chosen about it holds any longer. */
    void forget(String path) {
        List<String> tests = testsOfKey.get(path);
        if (tests != null) {
            tests.forEach(outcomes::remove);
        }
    }

    void clear() {
        outcomes.clear();
    }

    Map<String, Boolean> snapshot() {
        return Map.copyOf(outcomes);
    }
}
