package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.node.FileServer;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The group {@code cyphal}: what the standard registers leave unsaid. */
record NodeSettings(
        @Setting(description = "The name that the node gives when asked.", orElse = "dev.tiller.mission")
        String name,

        @Setting(description = "The namespaces whose registers other nodes may write.", orElse = "[]")
        List<String> writable,

        @Setting(description = "The namespaces in which another node's write is saved.", orElse = "[]")
        List<String> persistent,

        @Setting(description = "Whether to hand out node-IDs by plug and play.", orElse = "false")
        boolean allocateNodeIds,

        @Setting(description = "A folder that other nodes may read.")
        Optional<String> serveFolder) {

    static NodeSettings read(Blackboard board) {
        NodeSettings settings = Settings.read(board, CyphalKeys.PLUGIN, "cyphal", NodeSettings.class);
        if (!settings.name.matches("[a-z0-9._-]{1," + NodeInfo.MAX_NAME_BYTES + "}")) {
            throw new Registers(board)
                    .fault(
                            "cyphal.name",
                            "'" + settings.name
                                    + "' is no node name. Use up to 50 lower-case letters, digits, dots, dashes and underscores");
        }
        return settings;
    }

    NodeInfo info(String uniqueId) {
        // A build that is not packaged has no version, which Cyphal writes as 0.0.
        String version =
                Objects.requireNonNullElse(NodeSettings.class.getPackage().getImplementationVersion(), "");
        Matcher parts = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})").matcher(version);
        return parts.lookingAt()
                ? new NodeInfo(name, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), uniqueId)
                : new NodeInfo(name, 0, 0, uniqueId);
    }

    void startFileServer(Network network) {
        try {
            if (serveFolder.isPresent() && !serveFolder.get().isBlank()) {
                FileServer.start(network, Path.of(serveFolder.get()));
            }
        } catch (IOException | InvalidPathException e) {
            throw new InputException("/cyphal/serve_folder: " + e.getMessage() + ". Name a folder that exists.", e);
        }
    }

    /** Whether a register lies in one of the namespaces, each given as a path or with dots. */
    static boolean covers(List<String> namespaces, String register) {
        return namespaces.stream().filter(namespace -> !namespace.isBlank()).anyMatch(namespace -> {
            String dotted = namespace.strip().replace('/', '.').replaceAll("^\\.|\\.$", "");
            return dotted.isEmpty() || register.equals(dotted) || register.startsWith(dotted + ".");
        });
    }
}
