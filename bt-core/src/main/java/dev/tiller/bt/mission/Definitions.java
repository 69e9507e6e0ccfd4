package dev.tiller.bt.mission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a mission's files define.
 *
 * @param sources each file's text by its name, the main file first
 * @param roots the files' top elements, in the same order
 * @param trees the {@code <BehaviorTree>} elements by ID
 * @param models the entries of every {@code <TreeNodesModel>} by ID
 */
record Definitions(
        Map<String, String> sources, List<Element> roots, Map<String, Element> trees, Map<String, NodeModel> models) {
    Definitions() {
        this(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }
}
