package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Palette;
import dev.tiller.bt.script.Scripting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Loads mission files: {@code new MissionLoader().load(path).build(blackboard, clock)}. Each method that configures it
 * gives a new loader.
 *
 * <p>Loading throws an {@link InputException} for a file that cannot be read, and a {@link MissionException} with all
 * the faults of one that can. If the only faults are in ports, scripts or child counts, they come from {@link
 * Mission#build} instead.
 */
public final class MissionLoader {
    private final Vocabulary vocabulary;
    private final DiskShelf disk;

    /** A loader that knows the standard nodes and every node library on the class path. */
    public MissionLoader() {
        this(Palette.standard());
    }

    /** A loader that knows the node types of a palette. */
    public MissionLoader(Palette palette) {
        this(new Vocabulary(palette, Map.of(), new Scripting()), new DiskShelf(List.of()));
    }

    private MissionLoader(Vocabulary vocabulary, DiskShelf disk) {
        this.vocabulary = vocabulary;
        this.disk = disk;
    }

    /** Also looks in this folder for includes that are not beside the including file. */
    public MissionLoader searching(Path folder) {
        List<Path> folders = new ArrayList<>(disk.searchFolders());
        folders.add(folder);
        return new MissionLoader(vocabulary, new DiskShelf(folders));
    }

    /** Compiles scripts with these additions to the language, such as enumerations. */
    public MissionLoader scripting(Scripting scripting) {
        return new MissionLoader(new Vocabulary(vocabulary.palette(), vocabulary.declared(), scripting), disk);
    }

    /**
     * Also accepts the nodes that a Groot2 palette declares, so that a mission can be checked and drawn without their
     * code. A leaf that stands in succeeds and writes nothing; any other ticks its children as a Sequence does.
     */
    public MissionLoader declaring(Path paletteFile) {
        String name = paletteFile.toString();
        Faults faults = new Faults();
        Definitions definitions =
                withinHeap(name, () -> new DefinitionReader(disk, faults).read(name, disk.read(name)));
        if (definitions.models().isEmpty()) {
            faults.add(
                    "structure",
                    definitions.roots().get(0),
                    "it declares no node",
                    "Name a file with a <TreeNodesModel>");
        }
        faults.throwIfAny();
        Map<String, NodeModel> declared = new LinkedHashMap<>(vocabulary.declared());
        declared.putAll(definitions.models());
        return new MissionLoader(new Vocabulary(vocabulary.palette(), declared, vocabulary.scripting()), disk);
    }

    /** Loads a file and those that it includes. */
    public Mission load(Path file) {
        String name = file.toString();
        return withinHeap(name, () -> load(disk, name, disk.read(name)));
    }

    /** Loads text as if it were the file of that name, beside which its includes are looked for. */
    public Mission load(String name, String xml) {
        return withinHeap(name, () -> load(disk, name, xml));
    }

    /** Loads a mission again from its {@link Mission#sources()}, whose first entry is the main file. Reads no file. */
    public Mission load(Map<String, String> sources) {
        if (sources.isEmpty()) {
            throw new InputException("There is no mission text to load. Hand in at least the main file's.");
        }
        Shelf memory = new MemoryShelf(sources);
        String name = sources.keySet().iterator().next();
        return withinHeap(name, () -> load(memory, name, memory.read(name)));
    }

    private Mission load(Shelf shelf, String name, String text) {
        Faults faults = new Faults();
        return new Validation(new DefinitionReader(shelf, faults).read(name, text), vocabulary, faults).mission();
    }

    /** A mission within the limits can still be too much for a small heap. All that was loaded is then let go. */
    private static <T> T withinHeap(String name, Supplier<T> loading) {
        try {
            return loading.get();
        } catch (OutOfMemoryError full) {
            throw new MissionException(Limits.outOfMemory(name));
        }
    }
}
