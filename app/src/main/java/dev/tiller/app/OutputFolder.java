package dev.tiller.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The folder of {@code --out}. A first run writes straight into it. Where it holds an earlier run, the new one is
 * written into {@code unfinished-N} and takes the earlier one's place only when it is complete. Files of other names are
 * never touched, and neither is a file of one of our names that is an input or that no run wrote.
 */
final class OutputFolder implements AutoCloseable {
    static final String SOLUTION_LOG = "solution.lcm";
    static final String SOLUTION_TABLE = "solution.csv";
    static final String MODES = "modes.csv";
    static final String RECORDING = "recording.jsonl";
    static final String PICTURE = "tree.svg";
    static final String REPORT = "report.html";

    private static final List<String> NAMES =
            List.of(SOLUTION_LOG, PICTURE, "tree.dot", REPORT, RECORDING, SOLUTION_TABLE, MODES);
    /** What stands at the start of the files that show a folder to be a run's. */
    private static final Map<String, String> SIGNATURES =
            Map.of(MODES, Tables.MODES_HEADER, SOLUTION_TABLE, "time_s,latitude_deg,", RECORDING, "tiller-recording");

    private static final int SIGNED_BYTES = 64;
    private static final String LOCK = ".tiller-lock";

    private final Path folder;
    private final boolean existed;
    private final FileChannel lock;
    private Path workplace;

    private OutputFolder(Path folder) throws IOException {
        this.folder = folder;
        existed = Files.exists(folder);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        workplace = folder;
    }

    static OutputFolder claim(Path folder, List<Path> inputs) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": a file, not a folder. Give --out a folder.");
        }
        refuseStrangers(folder, inputs);
        OutputFolder claimed = new OutputFolder(folder);
        if (!claimed.tryLock()) {
            claimed.lock.close();
            throw new InputException(folder + ": another run is writing here. Give --out another folder.");
        }
        if (!filesOfARunIn(folder).isEmpty()) {
            for (int number = 1; Files.exists(claimed.workplace, LinkOption.NOFOLLOW_LINKS); number++) {
                claimed.workplace = folder.resolve("unfinished-" + number);
            }
            Files.createDirectory(claimed.workplace);
        }
        return claimed;
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }

    private static void refuseStrangers(Path folder, List<Path> inputs) throws IOException {
        List<Path> present = filesOfARunIn(folder);
        boolean holdsRun = false;
        for (Path file : present) {
            holdsRun |= isSigned(file);
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InputException(file + ": an input of this run, which would write over it. "
                            + "Give --out another folder.");
                }
            }
        }
        for (Path file : present) {
            boolean ours = SIGNATURES.containsKey(file.getFileName().toString()) ? isSigned(file) : holdsRun;
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || (!ours && Files.size(file) > 0)) {
                throw new InputException(file + ": not from an earlier run, and this one would write over it. "
                        + "Move it away, or give --out another folder.");
            }
        }
    }

    private static boolean isSigned(Path file) throws IOException {
        String signature = SIGNATURES.get(file.getFileName().toString());
        if (signature == null || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SIGNED_BYTES), UTF_8).contains(signature);
        }
    }

    private static List<Path> filesOfARunIn(Path folder) {
        return NAMES.stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** Where the run writes for now. */
    Path workplace() {
        return workplace;
    }

    /** The run is complete. All old files go before any new one comes, so that the two never stand side by side. */
    void commit() throws IOException {
        if (!workplace.equals(folder)) {
            for (Path old : filesOfARunIn(folder)) {
                Files.delete(old);
            }
            for (Path fresh : filesOfARunIn(workplace)) {
                Files.move(fresh, folder.resolve(fresh.getFileName()));
            }
            deleteIfEmpty(workplace);
        }
    }

    /** The run never began, and leaves things as it found them. */
    void discard() throws IOException {
        for (Path fresh : filesOfARunIn(workplace)) {
            Files.delete(fresh);
        }
        close();
        if (!workplace.equals(folder) || !existed) {
            deleteIfEmpty(workplace);
        }
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.findAny().isPresent()) {
                return;
            }
        }
        Files.delete(folder);
    }

    @Override
    public void close() throws IOException {
        if (lock.isOpen()) {
            lock.close();
            Files.deleteIfExists(folder.resolve(LOCK));
        }
    }
}
