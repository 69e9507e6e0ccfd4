package dev.tiller.pntos.cyphal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.transport.Port;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import dev.tiller.pntos.cyphal.internal.uavcan.Primitive;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The standard registers, kept as keys under {@code /uavcan}. Each is read in the type that Cyphal gives it. */
final class Registers {
    static final String NODE_ID = "uavcan.node.id";
    static final String UNIQUE_ID = "uavcan.node.unique_id";
    static final String SEVERITY = "uavcan.diagnostic.severity";
    static final String TIMESTAMP = "uavcan.diagnostic.timestamp";
    private static final int UNSET = 0xFFFF;
    private static final RegisterValue NO_TEXT = new RegisterValue.Text("");
    private static final Pattern PORT_ID = Pattern.compile("uavcan\\.(pub|sub|cln|srv)\\..+\\.id");

    /** Each with its type and default. */
    private static final Map<String, RegisterValue> STANDARD = new TreeMap<>(Map.ofEntries(
            Map.entry(NODE_ID, single(Primitive.NATURAL16, UNSET)),
            Map.entry("uavcan.node.description", NO_TEXT),
            Map.entry(SEVERITY, single(Primitive.NATURAL8, 8)),
            Map.entry(TIMESTAMP, single(Primitive.BIT, 0)),
            Map.entry("uavcan.udp.iface", NO_TEXT),
            Map.entry("uavcan.udp.mtu", single(Primitive.NATURAL16, 1200)),
            Map.entry("uavcan.udp.duplicate_service_transfers", single(Primitive.BIT, 0)),
            Map.entry("uavcan.serial.iface", NO_TEXT),
            Map.entry("uavcan.serial.baudrate", single(Primitive.NATURAL32, 0)),
            Map.entry("uavcan.serial.duplicate_service_transfers", single(Primitive.BIT, 0)),
            Map.entry("uavcan.loopback", single(Primitive.BIT, 0))));

    private static final Origin DEFAULT = new Origin(Origin.Kind.DEFAULT, CyphalKeys.PLUGIN, null);

    private final Blackboard board;

    Registers(Blackboard board) {
        this.board = board;
    }

    static String path(String register) {
        return "/" + register.replace('.', '/');
    }

    /** A dot in a key's own name stays escaped, so no two keys share a register. */
    static String name(String path) {
        return path.substring(1).replace('/', '.');
    }

    /**
     * A key's value as the register of this name shows it.
     *
     * @throws IllegalArgumentException if the register cannot hold it
     */
    static RegisterValue shown(String register, Object value) {
        if (register.equals(UNIQUE_ID)) {
            return new RegisterValue.Bytes(uniqueIdOf(value));
        }
        RegisterValue model = STANDARD.get(PORT_ID.matcher(register).matches() ? NODE_ID : register);
        return model == null ? RegisterValues.of(value) : RegisterValues.fitted(value, model, false);
    }

    private static RegisterValue single(Primitive kind, int value) {
        return new RegisterValue.Numbers(kind, List.of(value));
    }

    /** Gives the standard registers that nobody set their defaults, and refuses values that they cannot hold. */
    void complete() {
        STANDARD.forEach((register, value) -> {
            board.configure(path(register), RegisterValues.plain(value, false), DEFAULT);
            retype(register);
        });
    }

    /** The environment gives text, but a mission's scripts should find a number. */
    private void retype(String register) {
        RegisterValue value = read(register);
        KeyInfo key = board.key(path(register)).orElseThrow();
        Origin origin = key.origin();
        if (value instanceof RegisterValue.Numbers && key.value() instanceof String && origin != null) {
            board.configure(key.path(), RegisterValues.plain(value, false), origin);
        }
    }

    /** Other programs' registers are let be, since they share an environment. Near misses of ours are reported. */
    void reportMisspelt(Consumer<String> warnings) {
        for (String register : namesMatching("/uavcan/(?!(pub|sub|cln|srv|can)/).*")) {
            String suggestion = STANDARD.containsKey(register) || register.equals(UNIQUE_ID)
                    ? ""
                    : Names.suggestion(register, STANDARD.keySet());
            if (!suggestion.isEmpty()) {
                warnings.accept(place(register) + ": no standard register has this name." + suggestion);
            }
        }
    }

    List<String> namesMatching(String pathPattern) {
        return board.keys(Pattern.compile("^" + pathPattern + "$")).stream()
                .filter(key -> key.value() != null)
                .map(key -> name(key.path()))
                .toList();
    }

    long number(String register) {
        return ((RegisterValue.Numbers) read(register)).elements().get(0).longValue();
    }

    /** A register as text; empty if it is unset. A list has an item on each line. */
    String text(String register) {
        return board.peek(path(register))
                .map(value -> value instanceof List<?> items
                        ? items.stream().map(String::valueOf).collect(Collectors.joining("\n"))
                        : Values.text(value))
                .orElse("")
                .strip();
    }

    int nodeId() {
        return (int) number(NODE_ID);
    }

    /** Not saved: the allocator remembers it, and may be replaced. */
    void showNodeId(int granted) {
        board.setAll(CyphalKeys.PLUGIN, Map.of(path(NODE_ID), (long) granted), false);
    }

    /** The configured or saved unique-ID, or else a new one, which is saved if there is a state folder. */
    String uniqueId(RandomGenerator random) {
        if (board.peek(path(UNIQUE_ID)).isEmpty()) {
            byte[] bytes = new byte[NodeInfo.UNIQUE_ID_BYTES];
            random.nextBytes(bytes);
            board.setAll(
                    CyphalKeys.PLUGIN,
                    Map.of(path(UNIQUE_ID), HexFormat.of().formatHex(bytes)),
                    board.hasStateDirectory());
        }
        return ((RegisterValue.Bytes) read(UNIQUE_ID)).hex();
    }

    private static String uniqueIdOf(Object value) {
        String text = Values.text(value);
        if (Utf8.size(text) == NodeInfo.UNIQUE_ID_BYTES) {
            return HexFormat.of().formatHex(text.getBytes(UTF_8));
        }
        if (!text.matches("\\p{XDigit}{32}")) {
            throw new IllegalArgumentException("'" + text + "' is no unique-ID. Give 32 hexadecimal digits, as text");
        }
        return text.toLowerCase(Locale.ROOT);
    }

    /** Shows a port's registers, and gives its port-ID if it has one. */
    Optional<Integer> port(String role, String port, String typeName, OptionalInt fixedId) {
        if (!port.matches("[a-zA-Z_]\\w*(\\.\\w+)*")) {
            throw new InputException(
                    "'" + port + "' is no name for a Cyphal port. Use letters, digits and underscores.");
        }
        String prefix = "uavcan." + role + "." + port;
        board.configure(path(prefix + ".id"), (long) fixedId.orElse(UNSET), DEFAULT);
        board.setAll(CyphalKeys.PLUGIN, Map.of(path(prefix + ".type"), typeName), false);
        retype(prefix + ".id");
        int id = (int) number(prefix + ".id");
        int max = role.equals("pub") || role.equals("sub") ? Port.MAX_SUBJECT_ID : Port.MAX_SERVICE_ID;
        if (id > max && id != UNSET) {
            throw fault(prefix + ".id", id + " is out of range. Use 0 to " + max + ", or " + UNSET + " for none");
        }
        return id == UNSET ? fixedId.stream().boxed().findFirst() : Optional.of(id);
    }

    InputException fault(String register, String causeAndMend) {
        return new InputException(place(register) + ": " + causeAndMend + ".");
    }

    private String place(String register) {
        Origin origin = board.key(path(register)).map(KeyInfo::origin).orElse(null);
        return origin == null || origin.kind() == Origin.Kind.DEFAULT ? register : origin.place() + ": " + register;
    }

    private RegisterValue read(String register) {
        Optional<Object> value = board.peek(path(register));
        try {
            return value.isEmpty() ? Objects.requireNonNull(STANDARD.get(register)) : shown(register, value.get());
        } catch (IllegalArgumentException e) {
            throw fault(register, String.valueOf(e.getMessage()));
        }
    }
}
