package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import java.time.Duration;

/**
 * What every node says about itself once a second.
 *
 * @param uptimeSeconds since the node started; it goes back when the node restarts
 * @param health from 0, nominal, to 3, warning
 * @param mode 0 operational, 1 initialization, 2 maintenance, 3 software update
 * @param vendorStatus 0 to 255, with a meaning of the vendor's choice
 */
public record Heartbeat(long uptimeSeconds, int health, int mode, int vendorStatus) {
    public static final Duration PERIOD = Duration.ofSeconds(1);
    public static final Duration OFFLINE_TIMEOUT = Duration.ofSeconds(3);

    // Health and mode are composite types, so each takes a whole byte.
    public static final MessageType<Heartbeat> TYPE = MessageType.fixed(
            "uavcan.node.Heartbeat.1.0",
            7509,
            DsdlCodec.of(
                    (beat, out) -> out.unsigned(beat.uptimeSeconds, 32)
                            .unsigned(beat.health, 2)
                            .align()
                            .unsigned(beat.mode, 3)
                            .align()
                            .unsigned(beat.vendorStatus, 8),
                    in -> new Heartbeat(
                            in.unsigned(32),
                            (int) in.unsigned(2),
                            (int) in.align().unsigned(3),
                            (int) in.align().unsigned(8))));
}
