package dev.tiller.bt.mission;

import dev.tiller.bt.BuildFault;
import dev.tiller.bt.Node;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * One thing that is wrong or doubtful in a mission.
 *
 * @param rule a name that never changes, such as {@code unknown-port}
 * @param severity whether the mission may still run
 * @param file the mission file; empty for a tree built in Java
 * @param line counted from 1; 0 if there is none
 * @param node the node's name, or its path in a tree built in Java; empty if the finding concerns no node
 * @param cause what is wrong, without a full stop
 * @param mend what to do about it
 */
public record Finding(String rule, Severity severity, String file, int line, String node, String cause, String mend) {
    /** How much a finding matters. */
    public enum Severity {
        /** The mission does not load, or will fail when it gets there. */
        ERROR,
        /** The mission runs, but perhaps not as meant. */
        WARNING
    }

    /** A finding at the place where a node was written. */
    public static Finding at(Node node, String rule, Severity severity, String cause, String mend) {
        String name = node.file().isEmpty() ? node.path() : node.name();
        return new Finding(rule, severity, node.file(), node.line(), name, cause, mend);
    }

    /** The error that a fault in wiring a tree amounts to. */
    public static Finding of(BuildFault fault) {
        return at(fault.node(), fault.rule(), Severity.ERROR, fault.cause(), fault.mend());
    }

    /** Sorts findings by file and line, and drops the repeats that come from using a subtree twice. */
    public static List<Finding> inReadingOrder(Collection<Finding> findings) {
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::file).thenComparingInt(Finding::line))
                .toList();
    }

    static Finding error(String rule, String file, int line, String node, String cause, String mend) {
        return new Finding(rule, Severity.ERROR, file, line, node, cause, mend);
    }

    static Finding error(String rule, Element element, String cause, String mend) {
        return error(rule, element.file(), element.line(), element.label(), cause, mend);
    }

    /** Whether it stops the mission from running. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** One line: {@code file:line: error: node: cause. Mend. [rule]}. */
    @Override
    public String toString() {
        String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
        String text = place + severity.name().toLowerCase(Locale.ROOT) + ": " + (node.isEmpty() ? "" : node + ": ")
                + sentence(cause) + (mend.isEmpty() ? "" : " " + sentence(mend)) + " [" + rule + "]";
        // A name may hold a line break or a terminal's escape code.
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    private static String sentence(String words) {
        return words.endsWith(".") || words.endsWith("?") ? words : words + ".";
    }
}
