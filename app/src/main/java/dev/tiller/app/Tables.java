package dev.tiller.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.LogWriter;
import dev.tiller.pntos.runtime.controller.MissionClock;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes {@code solution.lcm}, {@code solution.csv} and {@code modes.csv}. If the disk fails, the mission goes on. */
final class Tables implements AutoCloseable {
    static final String MODES_HEADER = "time_s,mode,reason";
    static final String SOLUTION_HEADER = "time_s,latitude_deg,longitude_deg,height_m,north_mps,east_mps,down_mps,"
            + "roll_deg,pitch_deg,heading_deg,north_sigma_m,east_sigma_m,down_sigma_m,heading_sigma_deg,validity_ns";
    private static final int HEADING_ROW = 8;

    private interface Writing {
        void run() throws IOException;
    }

    private final Path folder;
    private final MissionClock clock;
    private final boolean flushEachRow;
    private final Consumer<String> warnings;
    private final LogWriter log;
    private final Writer solutions;
    private final Writer modes;
    private @Nullable IOException failure;

    Tables(Path folder, MissionClock clock, boolean flushEachRow, Consumer<String> warnings) throws IOException {
        this.folder = folder;
        this.clock = clock;
        this.flushEachRow = flushEachRow;
        this.warnings = warnings;
        log = new LogWriter(Files.newOutputStream(folder.resolve(OutputFolder.SOLUTION_LOG)));
        solutions = table(OutputFolder.SOLUTION_TABLE, SOLUTION_HEADER);
        modes = table(OutputFolder.MODES, MODES_HEADER);
    }

    private Writer table(String name, String header) throws IOException {
        // Unlike Files.newBufferedWriter, this writes half a surrogate pair as '?' and does not fail.
        Writer table = new OutputStreamWriter(Files.newOutputStream(folder.resolve(name)), UTF_8);
        table.append(header).append('\n').flush();
        return table;
    }

    synchronized void add(Pva solution, String channel) {
        attempt(() -> {
            log.write(solution.timeNanos() / 1000, channel, AspnCodec.encode(solution));
            solutions.write(rowOf(solution));
            if (flushEachRow) {
                log.flush();
                solutions.flush();
            }
        });
    }

    synchronized void add(ModeChange change) {
        String row = Csv.number(change.timeS(), 3) + "," + Csv.text(change.mode()) + "," + Csv.text(change.reason());
        attempt(() -> modes.append(row).append('\n').flush());
    }

    private String rowOf(Pva solution) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        row.add(Csv.number((solution.timeNanos() - clock.startNanos()) / 1e9, 3));
        row.add(Csv.number(Math.toDegrees(solution.latitudeRad()), 9));
        row.add(Csv.number(Math.toDegrees(solution.longitudeRad()), 9));
        row.add(Csv.number(solution.heightM(), 3));
        for (double mps : solution.velocityNedMps().toArray()) {
            row.add(Csv.number(mps, 3));
        }
        Quaternion attitude = solution.attitude();
        row.add(Csv.number(Math.toDegrees(attitude.rollRad()), 3));
        row.add(Csv.number(Math.toDegrees(attitude.pitchRad()), 3));
        row.add(Csv.number((Math.toDegrees(attitude.headingRad()) + 360) % 360, 3));
        for (int axis = 0; axis < 3; axis++) {
            row.add(Csv.number(sigmaOf(solution.covariance(), axis), 3));
        }
        row.add(Csv.number(Math.toDegrees(sigmaOf(solution.covariance(), HEADING_ROW)), 3));
        return row.add(Long.toString(solution.timeNanos())).toString();
    }

    private static double sigmaOf(Covariance covariance, int row) {
        return row < covariance.size() ? Math.sqrt(covariance.get(row, row)) : Double.NaN;
    }

    private void attempt(Writing writing) {
        try {
            if (failure == null) {
                writing.run();
            }
        } catch (IOException cause) {
            failure = cause;
            warnings.accept(folder + ": solutions and modes are no longer written (" + cause.getMessage() + ").");
        }
    }

    /** Throws if any row was lost. */
    @Override
    public synchronized void close() throws IOException {
        try (log;
                solutions;
                modes) {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
