package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.LoggingPlugin;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins a run to a Cyphal network if the standard registers name an interface, and otherwise does nothing. */
public final class CyphalPlugin implements UtilityPlugin, LoggingPlugin {
    private static final String NODE_KEYS =
            "^/cyphal/nodes/[0-9]+/(online|name|health|mode|vendor_status|restarts|unique_id|software_version)$";

    private volatile @Nullable CyphalNode node;

    /** For {@link ServiceLoader}. */
    public CyphalPlugin() {}

    @Override
    public String identifier() {
        return CyphalKeys.PLUGIN;
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        Blackboard board = mediator.blackboard();
        // A mission may read these for any node-ID, so only those that it does read can be declared.
        for (KeyInfo key : board.keys(Pattern.compile(NODE_KEYS))) {
            board.declare(identifier(), Key.of(key.path(), Object.class), Access.WRITE, "", "Of another Cyphal node.");
        }
        // Most runs have no such group, and then load no other class of this module.
        for (String group : mediator.registry().groups()) {
            if (group.equals("cyphal") || group.startsWith("uavcan")) {
                join(board, mediator);
                return;
            }
        }
    }

    private void join(Blackboard board, Mediator mediator) {
        boolean inspecting = board.peek("/plugins/inspecting").equals(Optional.of(true));
        CyphalNode opened = inspecting
                ? DryRun.open(board, mediator::log)
                : CyphalNode.open(board, mediator::log).orElse(null);
        if (opened == null) {
            return;
        }
        try {
            ServiceLoader.load(CyphalExtension.class).forEach(extension -> extension.attach(opened, board));
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
        node = opened;
    }

    @Override
    public void log(Class<? extends Plugin> sourceType, String sourceIdentifier, LoggingLevel level, String message) {
        CyphalNode current = node;
        // Our own lines include other nodes' diagnostics, which two such nodes would pass back and forth for ever.
        if (current != null && !sourceIdentifier.equals(identifier())) {
            current.publishDiagnostic(level, sourceIdentifier + ": " + message);
        }
    }

    @Override
    public void shutdownPlugin() {
        CyphalNode current = node;
        node = null;
        if (current != null) {
            current.close();
        }
    }
}
