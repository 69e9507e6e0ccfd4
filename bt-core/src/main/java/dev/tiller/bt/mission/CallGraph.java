package dev.tiller.bt.mission;

import dev.tiller.bt.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** Which tree calls which. Its edges are the {@code <SubTree>} elements. */
final class CallGraph {
    /** A tree's measures with all its subtrees written out. Counts are reals, since they can grow exponentially. */
    private record Size(double nodes, double characters, int depth) {}

    private static final int MOST_NAMED_IN_CYCLE = 50;

    private final Map<String, Element> trees;
    private final Graph<String, Element> graph = new DirectedPseudograph<>(Element.class);
    private final Map<Element, Integer> callOrder = new HashMap<>();
    private final Set<Element> cyclicCalls = new HashSet<>();

    /** Reports each cycle and cuts it, so that the rest of the mission can be checked. */
    CallGraph(Map<String, Element> trees, Faults faults) {
        this.trees = trees;
        trees.keySet().forEach(graph::addVertex);
        trees.forEach(this::addCalls);
        for (Set<String> component : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            String any = component.iterator().next();
            if (component.size() > 1 || graph.containsEdge(any, any)) {
                cutCycle(component, faults);
            }
        }
        graph.removeAllEdges(cyclicCalls);
    }

    Set<Element> cyclicCalls() {
        return cyclicCalls;
    }

    /** The trees that the main tree never gets to. */
    List<Element> unusedBy(String main) {
        Set<String> used = new HashSet<>();
        if (graph.containsVertex(main)) {
            new BreadthFirstIterator<>(graph, main).forEachRemaining(used::add);
        }
        return trees.entrySet().stream()
                .filter(tree -> !used.contains(tree.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Measures the main tree without expanding it, and gives up if it is past a limit. */
    void requireWithinLimits(String main, Faults faults) {
        List<String> callersFirst = new ArrayList<>();
        new TopologicalOrderIterator<>(graph).forEachRemaining(callersFirst::add);
        Map<String, Size> sizes = new HashMap<>();
        for (int i = callersFirst.size() - 1; i >= 0; i--) {
            String id = callersFirst.get(i);
            sizes.put(id, measure(Objects.requireNonNull(trees.get(id)), sizes));
        }
        Element tree = Objects.requireNonNull(trees.get(main));
        Size size = Objects.requireNonNull(sizes.get(main));
        if (size.depth() > Tree.MAX_DEPTH) {
            throw faults.giveUp(Limits.tooDeep(tree));
        }
        if (size.nodes() > Tree.MAX_NODES) {
            throw faults.giveUp(Limits.tooManyNodes(tree));
        }
        if (size.characters() > Limits.EXPANDED_CHARACTERS) {
            throw faults.giveUp(Limits.tooLarge(tree.file()));
        }
    }

    /** The size of what lies below an element. */
    private Size measure(Element parent, Map<String, Size> sizes) {
        double nodes = 0;
        double characters = 0;
        int depth = 0;
        for (Element child : parent.children()) {
            Size below = child.tag().equals(Tags.SUBTREE) && graph.containsEdge(child)
                    ? Objects.requireNonNull(sizes.get(graph.getEdgeTarget(child)))
                    : measure(child, sizes);
            nodes += 1 + below.nodes();
            characters += below.characters();
            for (int i = 0; i < child.attributeCount(); i++) {
                characters += child.attributeValue(i).length();
            }
            depth = Math.max(depth, 1 + below.depth());
        }
        return new Size(nodes, characters, depth);
    }

    private void addCalls(String caller, Element element) {
        if (element.tag().equals(Tags.SUBTREE) && trees.containsKey(element.word("ID"))) {
            callOrder.put(element, callOrder.size());
            graph.addEdge(caller, element.word("ID"), element);
        }
        for (Element child : element.children()) {
            addCalls(caller, child);
        }
    }

    private void cutCycle(Set<String> knot, Faults faults) {
        List<Element> calls = knot.stream()
                .flatMap(tree -> graph.outgoingEdgesOf(tree).stream())
                .filter(call -> knot.contains(graph.getEdgeTarget(call)))
                .toList();
        // The knot's own order follows hash codes; the message starts from the call that was written first.
        Element call = Collections.min(calls, Comparator.comparing(each -> callOrder.getOrDefault(each, 0)));
        String caller = graph.getEdgeSource(call);
        List<String> back = BFSShortestPath.findPathBetween(graph, graph.getEdgeTarget(call), caller)
                .getVertexList();
        String named = String.join(" -> ", back.subList(0, Math.min(back.size(), MOST_NAMED_IN_CYCLE)));
        faults.add(
                "subtree-cycle",
                call,
                "a tree calls itself: " + caller + " -> " + named + (back.size() > MOST_NAMED_IN_CYCLE ? " ..." : ""),
                "Use Repeat or KeepRunningUntilFailure to go round again");
        cyclicCalls.addAll(calls);
    }
}
