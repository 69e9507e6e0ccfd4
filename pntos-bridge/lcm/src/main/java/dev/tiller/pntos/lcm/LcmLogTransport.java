package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.TransportPlugin;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays an LCM event log as fast as the system takes it, on the thread that calls {@link #startListening}. Only the
 * channels named in the groups {@code sensors/NAME} are decoded; losses are counted in the group {@code transport}.
 */
public final class LcmLogTransport implements TransportPlugin {
    private static final int EVENTS_BETWEEN_REPORTS = 1024;
    private static final int MOST_DAMAGE_WARNINGS = 20;

    private final Path log;
    private @Nullable Mediator mediator;
    private int damagedStretches;
    private volatile boolean stopped;
    private volatile double progress;

    /** Opens nothing yet: a missing or foreign file is an input error of {@link #startListening}. */
    public LcmLogTransport(Path log) {
        this.log = log;
    }

    @Override
    public String identifier() {
        return "lcm-log";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public void startListening() {
        Mediator system = Objects.requireNonNull(mediator, "initPlugin comes first");
        Intake intake = new Intake(system);
        try (LogReader reader = LogReader.open(log, damage -> report(damage, intake, system))) {
            for (long events = 1; !stopped && reader.next(); events++) {
                intake.take(reader.channel(), reader.payload());
                if (events % EVENTS_BETWEEN_REPORTS == 0) {
                    progress = (double) reader.positionBytes() / reader.sizeBytes();
                    intake.publishCounts();
                }
            }
            progress = (double) reader.positionBytes() / reader.sizeBytes();
        }
        intake.publishCounts();
    }

    private void report(LogReader.Damage damage, Intake intake, Mediator system) {
        intake.add(Intake.Count.DAMAGED_BYTES, damage.bytesLost());
        if (++damagedStretches <= MOST_DAMAGE_WARNINGS) {
            String rest = damagedStretches < MOST_DAMAGE_WARNINGS ? "" : " Further damage is only counted.";
            system.log(
                    LoggingLevel.WARN,
                    log.getFileName() + ": byte " + damage.offset() + ": damaged, " + damage.bytesLost()
                            + " bytes lost before the next good event or the end." + rest);
        }
    }

    /** The share of the file that has been played, from 0 to 1. Any thread may ask. */
    public double progress() {
        return progress;
    }

    @Override
    public void stopListening() {
        stopped = true;
    }

    /** Sends nothing: the log is an input, and is never written. */
    @Override
    public void broadcast(Message message, @Nullable String channel) {}
}
