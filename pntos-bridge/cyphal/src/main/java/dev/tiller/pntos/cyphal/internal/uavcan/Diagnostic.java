package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;

/**
 * One line of a node's log.
 *
 * @param timestampMicros on the network's clock, or zero if unknown
 * @param severity from 0, trace, to 7, alert
 * @param text the line, cut to what a message holds
 */
public record Diagnostic(long timestampMicros, int severity, String text) {
    public static final int DEBUG = 1;
    public static final int INFO = 2;
    public static final int WARNING = 4;
    public static final int ERROR = 5;
    private static final int MAX_TEXT_BYTES = 255;

    public static final MessageType<Diagnostic> TYPE = MessageType.fixed(
            "uavcan.diagnostic.Record.1.1",
            8184,
            DsdlCodec.of(
                    (line, out) -> out.unsigned(line.timestampMicros, 56)
                            .unsigned(line.severity, 3)
                            .align()
                            .text(Utf8.fit(line.text, MAX_TEXT_BYTES), MAX_TEXT_BYTES),
                    in -> new Diagnostic(
                            in.unsigned(56), (int) in.unsigned(3), in.align().text(MAX_TEXT_BYTES))));
}
