package dev.tiller.bt.mission;

import dev.tiller.bt.Port;
import java.util.Map;
import java.util.Optional;

/** Recognises what is left of BehaviorTree.CPP's version 3 format, and says what to write instead. */
final class Version3 {
    static final String RULE = "format-version";

    private static final String USE_PRECONDITION = "Use <Precondition if=\"a == b\" else=\"FAILURE\">";
    private static final Map<String, String> RETIRED_NODES = Map.of(
            "SequenceStar",
            "Rename it SequenceWithMemory",
            "FallbackStar",
            "Rename it Fallback",
            "SubTreePlus",
            "Rename it SubTree",
            "RetryUntilSuccesful",
            "Rename it RetryUntilSuccessful",
            "BlackboardCheckInt",
            USE_PRECONDITION,
            "BlackboardCheckDouble",
            USE_PRECONDITION,
            "BlackboardCheckString",
            USE_PRECONDITION,
            "BlackboardCheckBool",
            USE_PRECONDITION);

    private Version3() {}

    /** What replaces a node type that version 4 no longer has. */
    static Optional<String> replacement(String type) {
        return Optional.ofNullable(RETIRED_NODES.get(type));
    }

    static boolean isRetiredAttribute(String name) {
        return name.equals("__shared_blackboard") || name.equals("__autoremap");
    }

    /** A file with no version loads, as in BehaviorTree.CPP, unless it would mean something else in version 3. */
    static void check(Element root, Faults faults) {
        String format = root.word("BTCPP_format");
        if (format.equals("4")) {
            return;
        }
        if (format.isEmpty() && !looksOld(root)) {
            faults.doubt(RULE, root, "the file does not state its format", "Write <root BTCPP_format=\"4\">");
        } else if (format.isEmpty() || format.equals("3")) {
            faults.add(
                    RULE,
                    root,
                    "this file is in BehaviorTree.CPP's version 3 format, and version 4 is needed",
                    "Write <root BTCPP_format=\"4\">, rename SequenceStar to SequenceWithMemory and SubTreePlus to"
                            + " SubTree, and put braces around each key that a SubTree remaps: port=\"{key}\"");
        } else {
            faults.add(RULE, root, "the format version '" + format + "' is unknown", "Write BTCPP_format=\"4\"");
        }
    }

    private static boolean looksOld(Element element) {
        if (RETIRED_NODES.containsKey(element.tag())) {
            return true;
        }
        for (int i = 0; i < element.attributeCount() && element.tag().equals("SubTree"); i++) {
            String name = element.attributeName(i);
            String value = element.attributeValue(i);
            // Version 3 took a bare word here as a key; version 4 takes it as text.
            if (isRetiredAttribute(name)
                    || (Tags.isPort(name) && Port.keyIn(name, value) == null && XmlText.isName(value))) {
                return true;
            }
        }
        for (Element child : element.children()) {
            if (looksOld(child)) {
                return true;
            }
        }
        return false;
    }
}
