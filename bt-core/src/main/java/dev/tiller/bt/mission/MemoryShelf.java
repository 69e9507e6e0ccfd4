package dev.tiller.bt.mission;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The texts of an earlier load, by the names they had then. It never touches the disk. */
record MemoryShelf(Map<String, String> texts) implements Shelf {
    @Override
    public String read(String name) {
        return Objects.requireNonNull(texts.get(name));
    }

    @Override
    public Optional<String> locate(String includingName, String path) {
        String beside = Path.of(includingName).resolveSibling(path).normalize().toString();
        if (texts.containsKey(beside)) {
            return Optional.of(beside);
        }
        // It came from a search folder, wherever that was.
        Path ending = Path.of(path).normalize();
        while (ending.startsWith("..") && ending.getNameCount() > 1) {
            ending = ending.subpath(1, ending.getNameCount());
        }
        Path wanted = ending;
        return texts.keySet().stream()
                .filter(name -> !name.equals(includingName) && Path.of(name).endsWith(wanted))
                .findFirst();
    }

    @Override
    public String adviceOnMissing(String includingName, String path) {
        return "Hand its text in along with the others";
    }
}
