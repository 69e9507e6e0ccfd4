package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterAccess;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Lets other nodes list, read and write the blackboard's keys as registers. */
final class RegisterServer {
    /** What no configuration opens to others: what the node permits, what it reports, and what its ports carry. */
    private static final Pattern NEVER_WRITABLE =
            Pattern.compile("cyphal\\..*|uavcan\\.node\\.unique_id|uavcan\\.(pub|sub|cln|srv)\\..*(?<!\\.id)");

    private final Blackboard board;
    private final NodeSettings settings;
    private final Consumer<String> warnings;
    /** Only ever grows, since an index must mean the same register for as long as the node runs. */
    private final List<String> listed = new ArrayList<>();

    private RegisterServer(Blackboard board, NodeSettings settings, Consumer<String> warnings) {
        this.board = board;
        this.settings = settings;
        this.warnings = warnings;
    }

    static void start(Network network, Blackboard board, NodeSettings settings, Consumer<String> warnings) {
        if (!settings.persistent().isEmpty() && !board.hasStateDirectory()) {
            warnings.accept("/cyphal/persistent has no effect without a state folder. Give --state DIR.");
        }
        RegisterServer server = new RegisterServer(board, settings, warnings);
        network.serve(RegisterAccess.LIST, (index, client) -> server.nameAt(index));
        network.serve(RegisterAccess.SERVICE, server::access);
    }

    /**
     * Tells the checker that these keys may change at any time. A real run does not declare them, since a declared writer
     * would stand in the way of a later claim to exclusive write.
     */
    static void declareWritable(Blackboard board, NodeSettings settings) {
        RegisterServer server = new RegisterServer(board, settings, warning -> {});
        for (KeyInfo key : board.keys()) {
            if (server.obstacle(key).isEmpty()) {
                board.declare(
                        CyphalKeys.PLUGIN, Key.of(key.path(), Object.class), Access.WRITE, "", "A writable register.");
            }
        }
    }

    private String nameAt(int index) {
        if (index == 0 || index >= listed.size()) {
            Set<String> known = new HashSet<>(listed);
            for (KeyInfo key : board.keys()) {
                String name = Registers.name(key.path());
                if (!known.contains(name)
                        && Utf8.size(name) <= RegisterAccess.MAX_NAME_BYTES
                        && shown(key).isPresent()) {
                    listed.add(name);
                }
            }
        }
        return index < listed.size() ? listed.get(index) : "";
    }

    private RegisterAccess.Reading access(RegisterAccess request, int client) {
        Optional<KeyInfo> key = find(request.name());
        RegisterAccess.Reading before = key.map(this::read).orElse(RegisterAccess.Reading.ABSENT);
        if (request.value() instanceof RegisterValue.None || before.value() instanceof RegisterValue.None) {
            return before;
        }
        String refusal = obstacle(key.orElseThrow())
                .or(() -> write(key.orElseThrow(), before, request.value(), client))
                .orElse(null);
        if (refusal != null) {
            warnings.accept("Node " + client + " could not write " + request.name() + ": "
                    + refusal.replaceFirst("\\.?$", "."));
        }
        return find(request.name()).map(this::read).orElse(RegisterAccess.Reading.ABSENT);
    }

    /** Gives the cause if the write failed. */
    private Optional<String> write(KeyInfo key, RegisterAccess.Reading before, RegisterValue value, int client) {
        try {
            RegisterValue converted = value.convertedLike(before.value());
            Object current = Objects.requireNonNull(key.value());
            // A standard register may be spelt as text on the blackboard though it is a number.
            Object next = key.path().startsWith("/uavcan/")
                    ? RegisterValues.plain(converted, false)
                    : RegisterValues.like(current, converted);
            board.setAll(CyphalKeys.writer(client), Map.of(key.path(), next), before.persistent());
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Only a key's one true name finds it, so that no other spelling gets round the rules on names. */
    private Optional<KeyInfo> find(String name) {
        try {
            return board.key(Registers.path(name))
                    .filter(key -> Registers.name(key.path()).equals(name));
        } catch (InputException noPath) {
            return Optional.empty();
        }
    }

    private RegisterAccess.Reading read(KeyInfo key) {
        String name = Registers.name(key.path());
        boolean mutable = obstacle(key).isEmpty();
        boolean saved = name.startsWith("uavcan.") || NodeSettings.covers(settings.persistent(), name);
        boolean persistent = board.hasStateDirectory() && (key.permanent() || (mutable && saved));
        return shown(key)
                .map(value -> new RegisterAccess.Reading(mutable, persistent, value))
                .orElse(RegisterAccess.Reading.ABSENT);
    }

    private static Optional<RegisterValue> shown(KeyInfo key) {
        try {
            return Optional.ofNullable(key.value()).map(value -> Registers.shown(Registers.name(key.path()), value));
        } catch (IllegalArgumentException tooLarge) {
            return Optional.empty();
        }
    }

    /** Why other nodes may not write a key. */
    private Optional<String> obstacle(KeyInfo key) {
        String name = Registers.name(key.path());
        Client owner = key.exclusiveWriter();
        Object value = key.value();
        if (owner != null) {
            return Optional.of("it is exclusive to " + owner.name());
        }
        if (key.computed()
                || value == null
                || !RegisterValues.isAssignable(value)
                || NEVER_WRITABLE.matcher(name).matches()) {
            return Optional.of("it can only be read");
        }
        return NodeSettings.covers(settings.writable(), name)
                ? Optional.empty()
                : Optional.of("/cyphal/writable does not name its namespace");
    }
}
