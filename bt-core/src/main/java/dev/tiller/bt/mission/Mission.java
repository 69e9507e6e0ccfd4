package dev.tiller.bt.mission;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.BuildException;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.Scope;
import dev.tiller.bt.TickClock;
import dev.tiller.bt.Tree;
import dev.tiller.bt.script.Scripting;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A loaded mission, from which any number of trees can be built. */
public final class Mission {
    private final Definitions definitions;
    private final Vocabulary vocabulary;
    private final Element main;
    private final List<Finding> warnings;

    Mission(Definitions definitions, Vocabulary vocabulary, Element main, List<Finding> warnings) {
        this.definitions = definitions;
        this.vocabulary = vocabulary;
        this.main = main;
        this.warnings = List.copyOf(warnings);
    }

    /** The main tree's ID. */
    public String name() {
        return main.label();
    }

    /** The main file's name, as it was given to the loader. */
    public String file() {
        return definitions.roots().get(0).file();
    }

    /** The text of each file by its name, the main file first. {@link MissionLoader#load(Map)} needs nothing else. */
    public Map<String, String> sources() {
        return Collections.unmodifiableMap(definitions.sources());
    }

    /** The language that its scripts are in. */
    public Scripting scripting() {
        return vocabulary.scripting();
    }

    /** The paths of the keys that come from outside, as the main tree's model declares them. */
    public List<String> inputs() {
        return mainPortsExcept(Port.Direction.OUTPUT);
    }

    /** The paths of the keys that are read outside, as the main tree's model declares them. */
    public List<String> outputs() {
        return mainPortsExcept(Port.Direction.INPUT);
    }

    /** What is doubtful about its files, such as a tree that is never called. */
    public List<Finding> warnings() {
        return warnings;
    }

    /** Whether nodes were declared to the loader, so that some of its nodes may only stand in for the real ones. */
    public boolean hasDeclaredNodes() {
        return !vocabulary.declared().isEmpty();
    }

    /**
     * Builds a tree on a blackboard, binding its ports and compiling its scripts.
     *
     * @throws MissionException with every fault found
     */
    public Tree build(Blackboard blackboard, TickClock clock) {
        try {
            return Tree.builder(root(), blackboard).clock(clock).name(name()).build();
        } catch (BuildException faulty) {
            throw new MissionException(faulty.faults().stream().map(Finding::of).toList());
        } catch (OutOfMemoryError full) {
            throw new MissionException(Limits.outOfMemory(file()));
        }
    }

    /** Makes a fresh set of its nodes, to build a tree from or to insert in one. */
    public Node root() {
        return root(scripting());
    }

    /** As {@link #root()}, with other additions to the script language, such as an oracle. */
    public Node root(Scripting scripting) {
        return new NodeMaker(definitions, vocabulary, scripting, element -> false).makeTree(main);
    }

    private List<String> mainPortsExcept(Port.Direction direction) {
        NodeModel model = definitions.models().get(main.word("ID"));
        return model == null
                ? List.of()
                : model.ports().stream()
                        .filter(port -> port.direction() != direction)
                        .map(port -> Scope.ROOT.resolve(port.name()))
                        .toList();
    }
}
