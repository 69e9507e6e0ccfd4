package dev.tiller.bt.mission;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.BuildException;
import dev.tiller.bt.Tree;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides whether definitions make a mission, and gathers all their faults if they do not. */
final class Validation {
    /** The faults that a tree has whoever calls it. The keys of one that nobody calls are bound to nothing. */
    private static final Set<String> OWN_FAULTS =
            Set.of("child-count", "unknown-port", "missing-port", "bad-literal", "script-syntax");

    private final Definitions definitions;
    private final Vocabulary vocabulary;
    private final Faults faults;

    Validation(Definitions definitions, Vocabulary vocabulary, Faults faults) {
        this.definitions = definitions;
        this.vocabulary = vocabulary;
        this.faults = faults;
    }

    Mission mission() {
        Element main = mainTree();
        Set<Element> unbuildable = new ElementChecker(definitions, vocabulary, faults).check();
        CallGraph calls = new CallGraph(definitions.trees(), faults);
        unbuildable.addAll(calls.cyclicCalls());
        if (main != null) {
            calls.requireWithinLimits(main.word("ID"), faults);
        }
        List<Element> unused =
                main == null ? List.copyOf(definitions.trees().values()) : calls.unusedBy(main.word("ID"));
        if (!unused.isEmpty()) {
            NodeMaker maker =
                    maker(node -> unbuildable.contains(node) || node.tag().equals(Tags.SUBTREE));
            unused.forEach(tree -> tryWiring(maker, tree, OWN_FAULTS::contains));
        }
        // A sound mission is wired just once, by whoever builds it. A faulty one is wired now, to tell all at once.
        if (main != null && faults.any()) {
            tryWiring(maker(unbuildable::contains), main, rule -> true);
        }
        faults.throwIfAny();
        doubtUnused(unused);
        return new Mission(definitions, vocabulary, Objects.requireNonNull(main), faults.doubts());
    }

    private @Nullable Element mainTree() {
        Element root = definitions.roots().get(0);
        String wanted = root.word("main_tree_to_execute");
        List<Element> candidates = root.children().stream()
                .filter(section -> section.tag().equals("BehaviorTree"))
                .toList();
        if (candidates.isEmpty()) {
            candidates = List.copyOf(definitions.trees().values());
        }
        if (!wanted.isEmpty()) {
            if (!definitions.trees().containsKey(wanted)) {
                String mend = Faults.didYouMean(wanted, definitions.trees().keySet(), "Give a tree that ID");
                faults.add("main-tree", root, "main_tree_to_execute names " + wanted + ", which is no tree", mend);
            }
            return definitions.trees().get(wanted);
        }
        if (candidates.size() == 1) {
            return definitions.trees().get(candidates.get(0).word("ID"));
        }
        faults.add(
                "main-tree",
                root,
                candidates.isEmpty() ? "the file defines no tree" : "there are several trees, and none is the main one",
                candidates.isEmpty() ? "Add a <BehaviorTree>" : "Add main_tree_to_execute=\"ID\" to <root>");
        return null;
    }

    private NodeMaker maker(Predicate<Element> leftOut) {
        return new NodeMaker(definitions, vocabulary, vocabulary.scripting(), leftOut);
    }

    private void tryWiring(NodeMaker maker, Element tree, Predicate<String> reported) {
        try (Blackboard scratch = new Blackboard()) {
            Tree.builder(maker.makeTree(tree), scratch).build().close();
        } catch (BuildException faulty) {
            faulty.faults().stream()
                    .filter(fault -> reported.test(fault.rule()))
                    .forEach(fault -> faults.add(Finding.of(fault)));
        }
    }

    /** An included file is a library, which is there to be picked from, so only the main file's trees count. */
    private void doubtUnused(List<Element> unused) {
        String mainFile = definitions.roots().get(0).file();
        for (Element tree : unused) {
            if (tree.file().equals(mainFile)) {
                faults.doubt("unused-subtree", tree, "the main tree never gets to this one", "Call it, or remove it");
            }
        }
    }
}
