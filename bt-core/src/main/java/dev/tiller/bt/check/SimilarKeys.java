package dev.tiller.bt.check;

import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds keys of one group whose names are a slip of one letter apart. */
final class SimilarKeys {
    /** Shorter names, such as x and y or min and max, are near each other on purpose. */
    private static final int SHORTEST = 4;

    private static final int LONGEST = 100;

    private SimilarKeys() {}

    /** Two names one slip apart become equal when each loses a letter at most, so no pair need be tried. */
    static void check(Keys keys, List<Finding> findings) {
        Map<String, Map<String, KeyFacts>> groups = new HashMap<>();
        for (KeyFacts key : keys.all()) {
            String name = key.name();
            if (name.length() < SHORTEST || name.length() > LONGEST || (key.touches.isEmpty() && !isOutside(key))) {
                continue;
            }
            Map<String, KeyFacts> byShortening = groups.computeIfAbsent(
                    key.path.substring(0, key.path.length() - name.length()), group -> new HashMap<>());
            List<KeyFacts> near = new ArrayList<>();
            for (int i = 0; i <= name.length(); i++) {
                if (i == name.length() || !isLabel(name, i)) {
                    String shortened = i == name.length() ? name : name.substring(0, i) + name.substring(i + 1);
                    KeyFacts other = byShortening.putIfAbsent(shortened, key);
                    if (other != null && !near.contains(other) && Names.distance(other.name(), name) == 1) {
                        near.add(other);
                    }
                }
            }
            near.forEach(other -> report(key, other, findings));
        }
    }

    /** Whether a character tells members of a family apart, as in {@code item2}, {@code gain_x} or {@code wheelA}. */
    private static boolean isLabel(String name, int index) {
        char c = name.charAt(index);
        char before = index == 0 ? '_' : name.charAt(index - 1);
        char after = index == name.length() - 1 ? '_' : name.charAt(index + 1);
        boolean startsWord = !Character.isLetter(before) || (Character.isUpperCase(c) && Character.isLowerCase(before));
        boolean endsWord = !Character.isLetter(after) || (Character.isUpperCase(after) && Character.isLowerCase(c));
        return Character.isDigit(c) || (Character.isLetter(c) && startsWord && endsWord);
    }

    private static boolean isOutside(KeyFacts key) {
        return key.writtenOutside || key.readOutside;
    }

    /** The name that is used less is taken for the slip. Names that both come from outside are not the mission's. */
    private static void report(KeyFacts one, KeyFacts other, List<Finding> findings) {
        if (isOutside(one) && isOutside(other)) {
            return;
        }
        boolean oneIsSlip = isOutside(other) || (!isOutside(one) && weight(one) < weight(other));
        KeyFacts slip = oneIsSlip ? one : other;
        findings.add(Finding.at(
                slip.touches.get(0).node(),
                "similar-keys",
                Severity.WARNING,
                slip + " is one letter from " + (oneIsSlip ? other : one),
                "If they are meant to be one key, spell them alike"));
    }

    private static int weight(KeyFacts key) {
        return key.canBeWritten() ? key.touches.size() : 0;
    }
}
