package dev.tiller.bt.mission;

import dev.tiller.bt.Kind;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Palette;
import dev.tiller.bt.Port;
import java.util.Collection;
import java.util.Set;

/** Writes node types as the {@code <TreeNodesModel>} that Groot2 imports. */
public final class PaletteWriter {
    /** Groot2 has these built in, and takes no second model of the same name. */
    private static final Set<String> BUILT_IN = Set.of(("AlwaysFailure AlwaysSuccess AsyncFallback AsyncSequence Delay"
                    + " Fallback ForceFailure ForceSuccess IfThenElse Inverter KeepRunningUntilFailure LoopBool"
                    + " LoopDouble LoopInt LoopString Parallel ParallelAll Precondition ReactiveFallback"
                    + " ReactiveSequence Repeat RetryUntilSuccessful RunOnce Script ScriptCondition Sequence"
                    + " SequenceWithMemory SetBlackboard SkipUnlessUpdated Sleep SubTree Switch2 Switch3 Switch4"
                    + " Switch5 Switch6 Timeout TryCatch UnsetBlackboard WaitValueUpdate WasEntryUpdated WhileDoElse")
            .split(" "));

    private PaletteWriter() {}

    /** Whether BehaviorTree.CPP itself has a node type of this name. */
    static boolean isBuiltIn(NodeType type) {
        return BUILT_IN.contains(type.id());
    }

    /** A whole file with the types that BehaviorTree.CPP lacks, which is what its own export holds. */
    public static String write(Palette palette) {
        return write(palette.types().stream().filter(type -> !isBuiltIn(type)).toList());
    }

    /** A whole file with just these types. */
    public static String write(Collection<NodeType> types) {
        XmlBuilder xml = XmlBuilder.file();
        addModels(types, xml);
        return xml.close().toString();
    }

    static void addModels(Collection<NodeType> types, XmlBuilder xml) {
        xml.open("TreeNodesModel");
        for (NodeType type : types) {
            if (type.kind() != Kind.SUBTREE) {
                xml.open(Tags.of(type.kind())).attribute("ID", type.id());
                type.ports().forEach(port -> addPort(port, xml));
                xml.open("MetadataFields").open("Metadata").attribute("description", type.description());
                xml.close().close().close();
            }
        }
        xml.close();
    }

    private static void addPort(Port port, XmlBuilder xml) {
        xml.open(Tags.of(port.direction())).attribute("name", port.name());
        String type = PortTypes.spell(port.type());
        if (!type.isEmpty()) {
            xml.attribute("type", type);
        }
        if (port.defaultValue() != null) {
            xml.attribute("default", port.defaultValue());
        }
        if (port.required()) {
            xml.attribute("required", "true");
        }
        xml.closeWith(port.description());
    }
}
