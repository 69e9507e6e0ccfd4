package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Makes a pipeline from its group of settings and one subgroup for each node. */
final class PipelineReader {
    private record Chain(
            @Setting(description = "The producer's name, then its stages', in order.")
            List<String> nodes) {}

    private final Blackboard board;
    private final Map<String, PipelineNodeType> types = new TreeMap<>();

    PipelineReader(Blackboard board, List<PipelineNodeType> known) {
        this.board = board;
        known.forEach(type -> types.put(type.id(), type));
    }

    Pipeline read(PipelineKeys keys) {
        List<String> names = Settings.read(board, PipelinePlugin.IDENTIFIER, keys.group(), Chain.class)
                .nodes();
        if (names.isEmpty()
                || Set.copyOf(names).size() < names.size()
                || names.stream()
                        .anyMatch(name -> name.equals(PipelineKeys.COMMANDS) || !name.matches("[\\p{L}\\p{N}_-]+"))) {
            throw fault(
                    keys.group(),
                    "nodes",
                    "a pipeline needs nodes with distinct names of letters and digits, other than 'commands'.");
        }
        refuseUnlistedNodes(keys, names);
        Pipeline pipeline = new Pipeline(System::nanoTime);
        for (String name : names) {
            String group = keys.subgroup(name);
            NodeSettings settings = Settings.readPart(board, PipelinePlugin.IDENTIFIER, group, NodeSettings.class);
            String id = settings.type().orElse(name);
            PipelineNodeType type = types.get(id);
            boolean first = name.equals(names.get(0));
            if (type == null || type.produces() != first) {
                List<String> fitting = types.values().stream()
                        .filter(t -> t.produces() == first)
                        .map(PipelineNodeType::id)
                        .toList();
                String cause = "'" + id + "' is not a type of " + (first ? "producer" : "stage") + "."
                        + Names.suggestion(id, fitting) + " There are: " + String.join(", ", fitting) + ".";
                throw settings.type().isPresent() ? fault(group, "type", cause) : fault(keys.group(), "nodes", cause);
            }
            pipeline.add(name, settings, type.configuredFrom(board, group));
        }
        return pipeline;
    }

    private void refuseUnlistedNodes(PipelineKeys keys, List<String> names) {
        String prefix = keys.subgroup("");
        for (KeyInfo key : board.keys()) {
            KeyPath place = KeyPath.parse(key.path());
            if (key.origin() != null && place.group().startsWith(prefix)) {
                String node = place.group().substring(prefix.length()).split("/", 2)[0];
                if (!names.contains(node) && !node.equals(PipelineKeys.COMMANDS)) {
                    throw fault(
                            place.group(),
                            place.key(),
                            "'" + node + "' is not among the pipeline's nodes." + Names.suggestion(node, names));
                }
            }
        }
    }

    private InputException fault(String group, String key, String causeAndMend) {
        String path = new KeyPath(group, key).toString();
        String place = board.key(path)
                .map(KeyInfo::origin)
                .map(origin -> origin.place() + ": ")
                .orElse("");
        return new InputException(place + path + ": " + causeAndMend);
    }
}
