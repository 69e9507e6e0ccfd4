package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.pntos.cyphal.internal.uavcan.ValueTypes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Ties keys to subjects of the standard scalar and array types, for each port whose registers name a {@code key}. */
final class Bindings {
    private final Network network;
    private final Blackboard board;
    private final Registers registers;
    private final Consumer<String> warnings;

    private record Binding(KeyPath key, ValueTypes.ValueType type, int subjectId) {}

    private Bindings(Network network, Blackboard board, Registers registers, Consumer<String> warnings) {
        this.network = network;
        this.board = board;
        this.registers = registers;
        this.warnings = warnings;
    }

    /** Gives what ends each of its subscriptions to the blackboard. */
    static List<Runnable> start(Network network, Blackboard board, Registers registers, Consumer<String> warnings) {
        Bindings bindings = new Bindings(network, board, registers, warnings);
        List<Supplier<Runnable>> publishers = new ArrayList<>();
        for (String register : registers.namesMatching("/uavcan/(pub|sub)/.+/key")) {
            String prefix = register.substring(0, register.length() - ".key".length());
            Optional<Binding> binding = bindings.read(prefix);
            if (binding.isEmpty()) {
                warnings.accept(prefix + ".id is not set, so " + registers.text(register) + " is tied to no subject.");
            } else if (prefix.startsWith("uavcan.sub.")) {
                bindings.subscribe(binding.get());
            } else {
                Duration period = bindings.period(prefix + ".period_s");
                publishers.add(() -> bindings.publish(binding.get(), period));
            }
        }
        // Only now that none is faulty, so that a refused configuration leaves no listener behind.
        return publishers.stream().map(Supplier::get).toList();
    }

    private Optional<Binding> read(String prefix) {
        String typeName = registers.text(prefix + ".type");
        ValueTypes.ValueType type = ValueTypes.named(typeName)
                .orElseThrow(
                        () -> registers.fault(
                                prefix + ".type",
                                "'" + typeName + "' is no standard scalar or array type."
                                        + " Name one such as uavcan.primitive.scalar.Real32 or uavcan.si.unit.velocity.Vector3"));
        KeyPath key = KeyPath.parse(registers.text(prefix + ".key"));
        String role = prefix.startsWith("uavcan.sub.") ? "sub" : "pub";
        return registers
                .port(
                        role,
                        prefix.substring("uavcan.pub.".length()),
                        type.message().name(),
                        OptionalInt.empty())
                .map(id -> new Binding(key, type, id));
    }

    /** Zero if the register is unset. */
    private Duration period(String register) {
        String text = registers.text(register);
        try {
            double seconds = text.isEmpty() ? 0 : Values.convert(text, Double.class);
            if (seconds == 0 || (seconds >= 0.001 && seconds <= 86_400)) {
                return Duration.ofNanos(Math.round(seconds * 1e9));
            }
        } catch (TypeMismatchException e) {
            throw new InputException(register + ": " + e.getMessage(), e);
        }
        throw registers.fault(
                register, text + " is out of range. Use 0.001 to 86400 seconds, or 0 to publish each write");
    }

    private void declare(Binding binding, Access access) {
        board.declare(
                CyphalKeys.PLUGIN,
                Key.of(binding.key().toString(), Object.class),
                access,
                "",
                "Cyphal subject " + binding.subjectId() + ", "
                        + binding.type().message().name() + ".");
    }

    private void subscribe(Binding binding) {
        String path = binding.key().toString();
        declare(binding, Access.WRITE);
        network.subscribe(
                binding.type().message().codec(),
                binding.subjectId(),
                (message, envelope) -> board.setAll(
                        CyphalKeys.writer(envelope.source()),
                        Map.of(
                                path,
                                RegisterValues.plain(message, binding.type().growing())),
                        false));
    }

    private Runnable publish(Binding binding, Duration period) {
        declare(binding, Access.READ);
        Consumer<RegisterValue> publisher =
                network.publisher(binding.type().message().codec(), binding.subjectId(), Envelope.NOMINAL_PRIORITY);
        AtomicBoolean failing = new AtomicBoolean();
        Consumer<Object> send = value -> {
            try {
                publisher.accept(RegisterValues.fitted(
                        value, binding.type().model(), binding.type().growing()));
                failing.set(false);
            } catch (IllegalArgumentException e) {
                if (!failing.getAndSet(true)) {
                    warnings.accept(binding.key() + " is not published as "
                            + binding.type().message().name() + ": " + e.getMessage() + ".");
                }
            }
        };
        Runnable sendCurrent = () -> board.peek(binding.key().toString()).ifPresent(send);
        if (!period.isZero()) {
            network.loop().every(period, sendCurrent);
            return () -> {};
        }
        sendCurrent.run();
        return GroupWatch.start(board, binding.key().group(), (group, keys, values) -> {
            if (keys.contains(binding.key().key())) {
                values.get(binding.key().key()).ifPresent(send);
            }
        });
    }
}
