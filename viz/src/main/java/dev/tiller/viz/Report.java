package dev.tiller.viz;

import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.recording.LineSink;
import dev.tiller.bt.recording.Recording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * One HTML file that plays a recording back, offline: the tree, the blackboard and the activity at any moment and, if
 * the run had navigation keys, the track, the modes and the uncertainty. Making one takes the same memory for a
 * recording of any length.
 */
public final class Report {
    private Report() {}

    /** A sink for a recorder, which then writes the report beside the run and finishes it on closing. */
    public static LineSink to(Path file) {
        return new ReportWriter(file);
    }

    /**
     * Makes the report of a recording, also of one that a crash cut short.
     *
     * @throws InputException if the first file is not a recording, or the second is not named as a page or cannot be written
     */
    public static void write(Path recording, Path file) {
        // Reading the header refuses a file of another kind before anything is written.
        new Recording(recording, Codecs.standard(), note -> {}).missionSources();
        if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException(file + ": a report is a web page. End its name in .html.");
        }
        try {
            if (Files.exists(file) && Files.isSameFile(recording, file)) {
                throw new InputException(file + ": this is the recording itself. Give the report another name.");
            }
            try (InputStream in = Files.newInputStream(recording);
                    ReportWriter report = new ReportWriter(file)) {
                in.transferTo(report.packed());
            }
        } catch (IOException e) {
            throw OutputFile.unwritable(file, e);
        }
    }
}
