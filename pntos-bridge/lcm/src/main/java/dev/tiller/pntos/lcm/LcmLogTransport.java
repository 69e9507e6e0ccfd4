package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.TransportPlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays an LCM event log as fast as the system takes it, on the thread that calls {@link #startListening}. Only the
 * channels named in the groups {@code sensors/NAME} are decoded; losses are counted in the group {@code transport}.
 */
public final class LcmLogTransport implements TransportPlugin {
    /** Each batch wakes the other thread, which in a virtual machine can take a tenth of a millisecond. */
    private static final int EVENTS_IN_A_BATCH = 4096;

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
        List<Runnable> found = new ArrayList<>();
        try (LogReader reader = LogReader.open(log, damage -> found.add(() -> report(damage, intake, system)));
                ReadAhead ahead = new ReadAhead(() -> nextBatch(reader, intake, found))) {
            for (List<Runnable> batch = ahead.next(); !batch.isEmpty() && !stopped; batch = ahead.next()) {
                for (int place = 0; place < batch.size() && !stopped; place++) {
                    batch.get(place).run();
                }
                intake.publishCounts();
            }
        }
    }

    /** What the next stretch of the log calls for, in its order; nothing once all has been given. */
    private List<Runnable> nextBatch(LogReader reader, Intake intake, List<Runnable> found) {
        long from = reader.positionBytes();
        Consumer<Runnable> work = found::add;
        for (int events = 0; events < EVENTS_IN_A_BATCH && reader.next(); events++) {
            intake.take(reader.channel(), reader.payload(), work);
        }
        if (reader.positionBytes() > from) {
            double share = (double) reader.positionBytes() / reader.sizeBytes();
            found.add(() -> progress = share);
        }
        List<Runnable> batch = List.copyOf(found);
        found.clear();
        return batch;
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
