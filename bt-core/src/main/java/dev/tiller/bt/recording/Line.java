package dev.tiller.bt.recording;

import dev.tiller.blackboard.KeyInfo;
import java.util.Map;

/** The lines that are written as they come, with no folding. docs/recording-format.md describes every line. */
sealed interface Line {
    String FORMAT = "tiller-recording";
    int VERSION = 1;

    /** The result of a node that was halted. */
    String HALTED = "HALTED";

    /** The status of a tick in which a node threw. */
    String ERROR = "ERROR";

    /** The first line; {@code files} is empty for a tree built in Java. */
    record Header(String name, String main, Map<String, String> files) implements Line {}

    /** A value held before recording began; {@code byTree} if building the tree put it there. */
    record Initial(KeyInfo key, boolean byTree) implements Line {}

    record Log(String level, String source, String message) implements Line {}

    record End() implements Line {}
}
