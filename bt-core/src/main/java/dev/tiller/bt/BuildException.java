package dev.tiller.bt;

import dev.tiller.blackboard.input.InputException;
import java.util.List;
import java.util.stream.Collectors;

/** A tree cannot be built. The message lists every fault found, one to a line. */
public final class BuildException extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SHOWN = 100;

    private final transient List<BuildFault> faults;

    BuildException(List<BuildFault> faults) {
        super(faults.stream().limit(MOST_SHOWN).map(BuildFault::message).collect(Collectors.joining("\n"))
                + (faults.size() > MOST_SHOWN ? "\nand " + (faults.size() - MOST_SHOWN) + " more" : ""));
        this.faults = List.copyOf(faults);
    }

    /** All the faults, in the order found. */
    public List<BuildFault> faults() {
        return faults;
    }
}
