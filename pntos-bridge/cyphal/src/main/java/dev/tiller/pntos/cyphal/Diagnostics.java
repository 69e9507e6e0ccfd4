package dev.tiller.pntos.cyphal;

import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Diagnostic;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.time.InstantSource;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Joins the run's log and the network's: our lines go out as diagnostics, and other nodes' come in. */
final class Diagnostics {
    private final Network network;
    private final Registers registers;
    private final InstantSource wallClock;
    private final BiConsumer<LoggingLevel, String> log;
    private final Consumer<Diagnostic> publisher;

    Diagnostics(Network network, Registers registers, InstantSource wallClock, BiConsumer<LoggingLevel, String> log) {
        this.network = network;
        this.registers = registers;
        this.wallClock = wallClock;
        this.log = log;
        int subjectId = Diagnostic.TYPE.fixedSubjectId().orElseThrow();
        publisher = network.publisher(Diagnostic.TYPE.codec(), subjectId, Envelope.OPTIONAL_PRIORITY);
        network.subscribe(Diagnostic.TYPE.codec(), subjectId, (line, envelope) -> {
            if (envelope.source() != network.nodeId()) {
                String sender = envelope.isAnonymous() ? "An anonymous node" : "Node " + envelope.source();
                log.accept(level(line.severity()), sender + ": " + Utf8.printable(line.text()));
            }
        });
    }

    void inform(String text) {
        log.accept(LoggingLevel.INFO, text);
        publish(LoggingLevel.INFO, text);
    }

    void warn(String text) {
        String printable = Utf8.printable(text);
        log.accept(LoggingLevel.WARN, printable);
        publish(LoggingLevel.WARN, printable);
    }

    /** The registers are read for each line, so that a tool can turn the diagnostics up while the node runs. */
    void publish(LoggingLevel level, String text) {
        long micros = wallClock.millis() * 1000;
        network.loop().execute(() -> {
            if (isWanted(severity(level))) {
                publisher.accept(
                        new Diagnostic(registers.number(Registers.TIMESTAMP) == 0 ? 0 : micros, severity(level), text));
            }
        });
    }

    private boolean isWanted(int severity) {
        return severity >= registers.number(Registers.SEVERITY);
    }

    private static int severity(LoggingLevel level) {
        return switch (level) {
            case ERROR -> Diagnostic.ERROR;
            case WARN -> Diagnostic.WARNING;
            case INFO -> Diagnostic.INFO;
            case DEBUG -> Diagnostic.DEBUG;
        };
    }

    private static LoggingLevel level(int severity) {
        if (severity >= Diagnostic.WARNING) {
            return severity >= Diagnostic.ERROR ? LoggingLevel.ERROR : LoggingLevel.WARN;
        }
        return severity >= Diagnostic.INFO ? LoggingLevel.INFO : LoggingLevel.DEBUG;
    }
}
