package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.InputException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A mission that cannot run. The message has one line for each fault. */
public final class MissionException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    /** Reports all the faults found in one go. */
    public MissionException(Collection<Finding> findings) {
        super(Finding.inReadingOrder(findings).stream().map(Finding::toString).collect(Collectors.joining("\n")));
        this.findings = Finding.inReadingOrder(findings);
    }

    MissionException(Finding finding) {
        this(List.of(finding));
    }

    /** The faults, by file and line. */
    public List<Finding> findings() {
        return findings;
    }
}
