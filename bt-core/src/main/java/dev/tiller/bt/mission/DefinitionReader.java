package dev.tiller.bt.mission;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a file and all that it includes into {@link Definitions}. */
final class DefinitionReader {
    private static final List<String> SECTIONS = List.of("BehaviorTree", "TreeNodesModel", "include");

    private final Shelf shelf;
    private final Faults faults;
    private final Definitions definitions = new Definitions();
    private final List<String> including = new ArrayList<>();
    private final Set<String> textsDefined = new HashSet<>();
    private long characters;
    private int elementsLeft = Limits.ELEMENTS;
    private boolean incomplete;

    DefinitionReader(Shelf shelf, Faults faults) {
        this.shelf = shelf;
        this.faults = faults;
    }

    Definitions read(String name, String text) {
        readFile(name, text);
        if (incomplete) {
            // Whatever the unread file defines would be reported as missing, all through the others.
            faults.throwIfAny();
        }
        return definitions;
    }

    private void readFile(String name, String text) {
        characters += text.length();
        if (characters > Limits.BYTES) {
            throw faults.giveUp(Limits.tooLarge(name));
        }
        definitions.sources().put(name, text);
        XmlParser parser = new XmlParser(name, text, elementsLeft);
        Element root = parser.parse();
        elementsLeft = parser.elementsLeft();
        if (!root.tag().equals("root")) {
            throw new MissionException(Finding.error(
                    "structure", root, "the top element is <" + root.tag() + ">", "Use <root BTCPP_format=\"4\">"));
        }
        definitions.roots().add(root);
        Version3.check(root, faults);
        // One file can be reached under two names, through a link or a search folder.
        boolean repeated = !textsDefined.add(text);
        including.add(name);
        for (Element section : root.children()) {
            if (section.tag().equals("include")) {
                include(section);
            } else if (!repeated) {
                define(section);
            }
        }
        including.remove(including.size() - 1);
    }

    private void define(Element section) {
        switch (section.tag()) {
            case "BehaviorTree" -> defineTree(section);
            case "TreeNodesModel" ->
                section.children()
                        .forEach(entry -> NodeModel.read(entry, faults)
                                .ifPresent(model -> definitions.models().put(model.id(), model)));
            default ->
                // Editors add sections of their own, so only a near miss is a fault.
                Names.nearest(section.tag(), SECTIONS)
                        .ifPresent(meant -> faults.add(
                                "structure", section, "there is no such section", "Did you mean '" + meant + "'?"));
        }
    }

    private void defineTree(Element tree) {
        String id = tree.word("ID");
        Element first = definitions.trees().putIfAbsent(id, tree);
        if (first != null) {
            faults.add(
                    "duplicate-tree",
                    tree,
                    (id.isEmpty() ? "a tree without an ID" : "a tree with this ID") + " is already at " + first.file()
                            + ":" + first.line(),
                    "Give each tree its own ID");
        }
        if (tree.children().size() != 1) {
            faults.add(
                    "child-count",
                    tree,
                    "a tree needs exactly 1 top node, and this has "
                            + tree.children().size(),
                    tree.children().isEmpty() ? "Add one" : "Wrap them in a Sequence");
        }
    }

    private void include(Element include) {
        String path = include.word("path").replace('\\', '/');
        try {
            Optional<String> found = path.isEmpty() ? Optional.empty() : shelf.locate(include.file(), path);
            if (found.isPresent()) {
                follow(include, found.get());
                return;
            }
            faults.add(
                    "missing-include",
                    include,
                    path.isEmpty() ? "it names no file" : "there is no file " + path,
                    adviceOnMissing(include, path));
        } catch (InvalidPathException invalid) {
            faults.add("missing-include", include, "this is no path: " + invalid.getReason(), "Correct it");
        } catch (MissionException broken) {
            if (broken.findings().stream().anyMatch(finding -> finding.rule().equals(Limits.RULE))) {
                throw broken;
            }
            broken.findings().forEach(faults::add);
        } catch (InputException unreadable) {
            faults.add("missing-include", include, String.valueOf(unreadable.getMessage()), "");
        }
        incomplete = true;
    }

    private String adviceOnMissing(Element include, String path) {
        if (path.isEmpty()) {
            return "Write <include path=\"other.xml\"/>";
        }
        return include.attribute("ros_pkg") == null
                ? shelf.adviceOnMissing(include.file(), path)
                : "ROS packages are not searched: give the path from this file";
    }

    private void follow(Element include, String name) {
        int start = including.indexOf(name);
        if (start >= 0) {
            String cycle = String.join(" -> ", including.subList(start, including.size())) + " -> " + name;
            faults.add(
                    "include-cycle",
                    include,
                    "files include each other: " + cycle,
                    "Move the trees that they share to a file of their own");
        } else if (!definitions.sources().containsKey(name)) {
            if (including.size() > Limits.INCLUDE_DEPTH || definitions.sources().size() == Limits.FILES) {
                throw faults.giveUp(Finding.error(
                        Limits.RULE,
                        include,
                        "a mission may have " + Limits.FILES + " files, included " + Limits.INCLUDE_DEPTH + " deep",
                        "Put more trees in each file"));
            }
            readFile(name, shelf.read(name));
        }
    }
}
