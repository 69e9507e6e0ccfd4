package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.TextFiles;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Mission files on disk. An include is looked for beside the including file, and then in each search folder. */
record DiskShelf(List<Path> searchFolders) implements Shelf {
    private static final int LONGEST_DECLARATION = 200;
    private static final Pattern ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

    @Override
    public String read(String name) {
        // Asked before reading, so that the refusal needs no memory.
        if (new File(name).length() > Limits.BYTES) {
            throw new MissionException(Limits.tooLarge(name));
        }
        byte[] bytes = TextFiles.bytes(Path.of(name), Limits.BYTES);
        try {
            return decode(bytes, name);
        } catch (InputException undecodable) {
            // The decoder says "name:line: cause. Mend."
            String[] parts = String.valueOf(undecodable.getMessage())
                    .substring(name.length() + 1)
                    .split(": |\\. ", 3);
            throw new MissionException(
                    Finding.error("encoding", name, Integer.parseInt(parts[0]), "", parts[1], parts[2]));
        }
    }

    @Override
    public Optional<String> locate(String includingName, String path) {
        return candidates(includingName, path).stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .map(Path::toString);
    }

    @Override
    public String adviceOnMissing(String includingName, String path) {
        List<Path> candidates = candidates(includingName, path);
        List<String> neighbours = new ArrayList<>();
        for (Path candidate : candidates) {
            String[] names =
                    candidate.toAbsolutePath().resolveSibling(".").toFile().list();
            neighbours.addAll(names == null ? List.of() : List.of(names));
        }
        neighbours.sort(null);
        return Faults.didYouMean(
                path.substring(path.lastIndexOf('/') + 1),
                neighbours,
                "Put it at "
                        + candidates.stream().map(Path::toString).distinct().collect(Collectors.joining(" or ")));
    }

    private List<Path> candidates(String includingName, String path) {
        List<Path> candidates = new ArrayList<>();
        candidates.add(Path.of(includingName).resolveSibling(path).normalize());
        searchFolders.forEach(folder -> candidates.add(folder.resolve(path).normalize()));
        return candidates;
    }

    /** An editor that converts a file to UTF-8 leaves its declaration alone, and real legacy text is never UTF-8. */
    private static String decode(byte[] bytes, String name) {
        Charset declared = declaredEncoding(bytes, name);
        if (declared == null || !declared.canEncode() || declared.newEncoder().maxBytesPerChar() > 1) {
            return TextFiles.decode(bytes, name, declared);
        }
        try {
            return TextFiles.decode(bytes, name);
        } catch (InputException notUtf8) {
            return TextFiles.decode(bytes, name, declared);
        }
    }

    private static @Nullable Charset declaredEncoding(byte[] bytes, String name) {
        String head = new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1);
        Matcher declaration = ENCODING.matcher(head);
        if (!declaration.lookingAt()) {
            return null;
        }
        String encoding = declaration.group(1).strip();
        try {
            Charset charset = Charset.forName(encoding);
            // Windows saves its own superset under this name; the two differ only where Latin-1 has control codes.
            return charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset;
        } catch (IllegalArgumentException unknown) {
            throw InputException.at(name, 1, "the declared encoding is unknown. Save the file as UTF-8.");
        }
    }
}
