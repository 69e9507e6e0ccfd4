package dev.tiller.demos;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.pntos.cyphal.CyphalExtension;
import dev.tiller.pntos.cyphal.CyphalNode;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;

/** Puts a sensor's own DSDL type on the blackboard, and adds a register that is computed on reading. */
public final class WheelOdometer implements CyphalExtension {
    /**
     * The definition {@code com.example.Wheel.1.0}: {@code int24 ticks}, {@code bool slipping}, {@code float16 speed}.
     *
     * @param ticks encoder steps since the sensor started, forward positive
     * @param slipping whether the wheel has lost its grip
     * @param speedMps speed of the tread, forward positive
     */
    public record Wheel(long ticks, boolean slipping, double speedMps) {}

    static final MessageType<Wheel> WHEEL = MessageType.of(
            "com.example.Wheel.1.0",
            DsdlCodec.of(
                    (wheel, out) ->
                            out.signed(wheel.ticks(), 24).bool(wheel.slipping()).real(wheel.speedMps(), 16),
                    in -> new Wheel(in.signed(24), in.bool(), in.real(16))));

    /** For the service loader. */
    public WheelOdometer() {}

    @Override
    public void attach(CyphalNode node, Blackboard blackboard) {
        Client client = blackboard.client("wheel odometer");
        WriteHandle<Wheel> latest = client.writer(Key.of("/wheel/latest", Wheel.class));
        if (node.subscribe("wheel", WHEEL, (wheel, sender) -> latest.set(wheel))) {
            client.compute(Key.of("/wheel/messages", Long.class), latest::sequence);
        }
    }
}
