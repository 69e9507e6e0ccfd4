package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.bt.recording.LineSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @Test
    void theReportDoesNotDependOnHowManyLinesTheRecorderHandedOverAtATime(@TempDir Path folder) throws IOException {
        List<String> lines = new Random(1)
                .doubles(20_000)
                .mapToObj(value -> "{\"type\":\"batch\",\"values\":{\"/x\":" + value + "}}\n")
                .toList();

        assertThat(write(folder.resolve("slow.html"), lines))
                .hasSameBinaryContentAs(write(folder.resolve("fast.html"), List.of(String.join("", lines))));
    }

    private static Path write(Path page, List<String> handovers) throws IOException {
        LineSink report = Report.to(page);
        for (String lines : handovers) {
            byte[] utf8 = lines.getBytes(UTF_8);
            report.lines(utf8, utf8.length);
        }
        report.close();
        return page;
    }
}
