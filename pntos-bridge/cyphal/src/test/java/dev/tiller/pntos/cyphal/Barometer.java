package dev.tiller.pntos.cyphal;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.uavcan.Command;
import dev.tiller.pntos.cyphal.internal.uavcan.Primitive;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterAccess;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A small sensor that converts no values, forgets its rate when it reboots, and does not answer a restart. */
final class Barometer {
    static final int ID = 20;

    final Map<String, RegisterValue> registers = new HashMap<>(Map.of(
            "uavcan.pub.pressure.id", Bench.numbers(Primitive.NATURAL16, 65_535),
            "offsets", Bench.numbers(Primitive.REAL16, 0, 0),
            "stubborn", Bench.numbers(Primitive.NATURAL8, 1),
            "label", new RegisterValue.Text("")));
    final List<Command> commands = new ArrayList<>();

    private final Bus bus;
    private Network node;

    Barometer(Bus bus) {
        this.bus = bus;
        boot();
    }

    void powerOff() {
        node.close();
    }

    void reboot() {
        powerOff();
        bus.loop().after(Duration.ofMillis(300), this::boot);
    }

    private void boot() {
        node = bus.join(ID, "com.example.barometer");
        registers.put("barometer.rate_hz", Bench.numbers(Primitive.REAL32, 0));
        node.serve(RegisterAccess.SERVICE, (access, client) -> {
            RegisterValue held = registers.getOrDefault(access.name(), new RegisterValue.None());
            if (registers.containsKey(access.name())
                    && held.typeName().equals(access.value().typeName())
                    && !access.name().equals("stubborn")) {
                registers.put(access.name(), access.value());
            }
            return new RegisterAccess.Reading(true, false, registers.getOrDefault(access.name(), held));
        });
        node.serve(Command.SERVICE, (command, client) -> {
            commands.add(command);
            if (command.code() == 65_535) {
                reboot();
            }
            return command.code() == 5 ? new Command.Result(5, "still warming") : new Command.Result(0, "42");
        });
        int subjectId = (int) number("uavcan.pub.pressure.id");
        if (subjectId != 65_535) {
            Consumer<Double> pressure = node.publisher(
                    DsdlCodec.of((pascal, out) -> out.real(pascal, 32), in -> in.real(32)), subjectId, 4);
            node.loop().every(Duration.ofMillis(200), () -> {
                if (number("barometer.rate_hz") > 0) {
                    pressure.accept(101_325.0);
                }
            });
        }
    }

    double number(String register) {
        return ((RegisterValue.Numbers) registers.get(register))
                .elements()
                .get(0)
                .doubleValue();
    }
}
