package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of one load, and gives up once there are more than anybody would read. */
final class Faults {
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final List<Finding> doubts = new ArrayList<>();

    /** A mend that names the nearest candidate, if one is near. */
    static String didYouMean(String name, Iterable<String> candidates, String otherwise) {
        String suggestion = Names.suggestion(name, candidates).strip();
        return suggestion.isEmpty() ? otherwise : suggestion;
    }

    void add(String rule, Element element, String cause, String mend) {
        add(Finding.error(rule, element, cause, mend));
    }

    void add(Finding finding) {
        findings.add(finding);
        if (findings.size() == Limits.FAULTS) {
            throw giveUp(Finding.error(
                    Limits.RULE,
                    finding.file(),
                    0,
                    "",
                    "loading stopped at " + Limits.FAULTS + " faults",
                    "Mend these"));
        }
    }

    /** Notes a warning, which does not stop the load. */
    void doubt(String rule, Element element, String cause, String mend) {
        if (doubts.size() < Limits.FAULTS) {
            doubts.add(new Finding(
                    rule, Finding.Severity.WARNING, element.file(), element.line(), element.label(), cause, mend));
        }
    }

    List<Finding> doubts() {
        return doubts;
    }

    /** For a fault after which there is no going on. */
    MissionException giveUp(Finding last) {
        findings.add(last);
        return new MissionException(findings);
    }

    boolean any() {
        return !findings.isEmpty();
    }

    void throwIfAny() {
        if (any()) {
            throw new MissionException(findings);
        }
    }
}
