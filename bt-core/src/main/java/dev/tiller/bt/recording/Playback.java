package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityType;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.recording.Played.Act;
import dev.tiller.bt.recording.Played.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a recording's steps in order. It keeps the definitions and each key's latest value, and nothing that grows. */
final class Playback implements AutoCloseable {
    private record Pattern(List<Act> activity, List<Played.Result> results) {}

    private record Fold(Played tick, Pattern pattern, long lastTick, long lastClockNanos) {}

    private static final Pattern NOTHING = new Pattern(List.of(), List.of());
    private static final Fields NO_FIELDS = new Fields(Map.of());

    private final Path path;
    private final LineReader lines;
    private final Codecs codecs;
    private final Consumer<String> notes;
    private final Map<Integer, Played.Slot> keys = new HashMap<>();
    private final Map<Integer, Played.Actor> clients = new HashMap<>();
    private final Map<Integer, Pattern> patterns = new HashMap<>();
    private Map<String, String> missionFiles = Map.of();
    private List<Played.Part> nodes = List.of();
    private @Nullable Fold fold;
    private boolean clockStarted;
    private boolean ended;
    private long startNanos;
    private long latestNanos;
    private long tick;

    Playback(Path path, Codecs codecs, Consumer<String> notes) {
        this.path = path;
        this.codecs = codecs;
        this.notes = notes;
        lines = new LineReader(path);
        try {
            readHeader();
        } catch (RuntimeException e) {
            lines.close();
            throw e instanceof IllegalArgumentException ? lines.fault(String.valueOf(e.getMessage())) : e;
        }
    }

    private void readHeader() {
        Fields header = lines.next();
        if (header == null || !header.text("format").equals(Line.FORMAT)) {
            throw lines.fault(header == null ? "it is empty" : "it has no header");
        }
        if (header.number("version") > Line.VERSION) {
            throw new InputException(path + ": This recording has format version " + header.number("version")
                    + ", and this Tiller reads up to " + Line.VERSION + ". Use a later Tiller.");
        }
        missionFiles = header.inner("mission").inner("files").texts();
    }

    Map<String, String> missionFiles() {
        return missionFiles;
    }

    List<Played.Part> nodes() {
        return nodes;
    }

    Collection<Played.Slot> keys() {
        return keys.values();
    }

    /** The next step, or null after the last. */
    @Nullable
    Played next() {
        while (true) {
            if (fold != null && tick < fold.lastTick) {
                return unfold(fold);
            }
            Fields line = ended ? null : lines.next();
            if (line == null) {
                noteEnd();
                return null;
            }
            try {
                Played step = read(line);
                if (step != null) {
                    return step;
                }
            } catch (IllegalArgumentException | ArithmeticException | IndexOutOfBoundsException | InputException e) {
                throw lines.fault(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
            }
        }
    }

    private void noteEnd() {
        if (!ended) {
            ended = true;
            notes.accept(path + ": The recording stops " + (lines.wasCutShort() ? "in the middle of" : "after")
                    + " line " + lines.lineNumber() + ", at " + Seconds.spoken(latestNanos) + " (tick " + tick
                    + "), with no end: the run crashed, its disk filled or it is still going.");
        }
    }

    private @Nullable Played read(Fields line) {
        switch (line.text("type")) {
            case "start" -> {
                clockStarted = true;
                startNanos = Long.parseLong(line.text("ns"));
            }
            case "key" ->
                keys.put(line.id("id"), new Played.Slot(line.text("path"), line.text("value_type"), line.text("unit")));
            case "client" -> clients.put(line.id("id"), new Played.Actor(line.id("id"), line.text("name")));
            case "pattern" -> patterns.put(line.id("id"), pattern(line));
            case "repeat" -> {
                if (fold == null) {
                    throw new IllegalArgumentException("it repeats no tick");
                }
                fold = new Fold(fold.tick, fold.pattern, line.number("tick"), clock(line));
            }
            case "end" -> ended = true;
            default -> {
                return step(line);
            }
        }
        return null;
    }

    private @Nullable Played step(Fields line) {
        return switch (line.text("type")) {
            case "initial" -> initial(line);
            case "tree" -> {
                nodes = parts(line);
                yield play(Kind.TREE, startNanos + latestNanos, NO_FIELDS, NOTHING);
            }
            case "tick" -> {
                tick = line.number("tick");
                Pattern pattern = defined(patterns, line.get("pattern"), "pattern");
                Played played = play(Kind.TICK, clock(line), line, pattern);
                fold = new Fold(played, pattern, tick, played.clockNanos());
                yield played;
            }
            case "batch" -> play(line.has("by_tree") ? Kind.BY_TREE : Kind.BATCH, line);
            case "halt" -> play(Kind.HALT, line);
            case "pause" -> play(Kind.PAUSE, clock(line), line, NOTHING);
            case "resume" -> play(Kind.RESUME, clock(line), line, NOTHING);
            case "loss" -> {
                notes.accept(path + ": " + line.number("events") + " events are missing after tick " + tick
                        + ", because the recorder fell behind.");
                yield play(Kind.LOSS, clock(line), line, NOTHING);
            }
            default -> null;
        };
    }

    private Played unfold(Fold folded) {
        long previous = startNanos + latestNanos;
        long clockNanos = previous + (folded.lastClockNanos - previous) / (folded.lastTick - tick);
        tick++;
        return play(Kind.TICK, clockNanos, new Fields(Map.of("status", folded.tick.status())), folded.pattern);
    }

    private Played initial(Fields line) {
        Played.Slot key = defined(keys, line.get("key"), "key");
        key.origin = line.text("origin");
        Act write = new Act(
                new Played.Actor(-1, line.text("writer")),
                key,
                ActivityType.INITIALISED,
                TreeShape.NO_NODE,
                null,
                null);
        return play(
                line.has("by_tree") ? Kind.BY_TREE : Kind.INITIAL,
                clock(line),
                new Fields(Map.of("values", Map.of(key.path, line.get("value")))),
                new Pattern(List.of(write), List.of()));
    }

    private Played play(Kind kind, Fields line) {
        return play(kind, clock(line), line, defined(patterns, line.get("pattern"), "pattern"));
    }

    private Played play(Kind kind, long clockNanos, Fields line, Pattern pattern) {
        latestNanos = clockStarted ? clockNanos - startNanos : 0;
        List<Played.News> news = new ArrayList<>();
        for (Object item : line.list("nodes")) {
            news.add(new Played.News(
                    node(Fields.of(item).get("id")), Fields.of(item).text("reason")));
        }
        List<Act> activity = fillIn(pattern.activity, stored(line, pattern.activity));
        return new Played(
                kind,
                clockNanos,
                Math.max(latestNanos, 0),
                tick,
                line.text("status"),
                line.text("error"),
                activity,
                pattern.results,
                news);
    }

    /** The values that the line lists, by the position of the write that stored them. */
    private Map<Integer, Object> stored(Fields line, List<Act> activity) {
        Map<Integer, Object> stored = new HashMap<>();
        Map<?, ?> unplaced = new HashMap<>(line.inner("values").all());
        for (int at = activity.size() - 1; at >= 0 && !unplaced.isEmpty(); at--) {
            Object data = Event.isWrite(activity.get(at).type())
                    ? unplaced.remove(activity.get(at).key().path)
                    : null;
            if (data != null) {
                stored.put(at, codecs.fromData(data));
            }
        }
        for (Object item : line.list("interim")) {
            List<?> pair = Fields.as(List.class, item, "an interim value");
            stored.put(Fields.integer(pair.get(0)), codecs.fromData(pair.get(1)));
        }
        return stored;
    }

    private static List<Act> fillIn(List<Act> pattern, Map<Integer, Object> stored) {
        List<Act> activity = new ArrayList<>(pattern.size());
        for (Act act : pattern) {
            Played.Slot key = act.key();
            Object previous = act.type() == ActivityType.WRITE ? key.value : null;
            if (act.type() == ActivityType.UNSET) {
                key.value = null;
            } else if (stored.containsKey(activity.size())) {
                key.value = stored.get(activity.size());
                key.origin = act.client().id() < 0 ? key.origin : "";
            }
            boolean showsValue = act.type() != ActivityType.ACCESS_DENIED && act.type() != ActivityType.NO_KEY;
            activity.add(new Act(act.client(), key, act.type(), act.node(), previous, showsValue ? key.value : null));
        }
        return activity;
    }

    private Pattern pattern(Fields line) {
        Pattern pattern = new Pattern(new ArrayList<>(), new ArrayList<>());
        for (Object item : line.list("activity")) {
            List<?> act = Fields.as(List.class, item, "an activity");
            pattern.activity.add(new Act(
                    defined(clients, act.get(0), "client"),
                    defined(keys, act.get(1), "key"),
                    ActivityType.valueOf(String.valueOf(act.get(2))),
                    act.size() > 3 ? node(act.get(3)) : TreeShape.NO_NODE,
                    null,
                    null));
        }
        for (Object item : line.list("results")) {
            List<?> result = Fields.as(List.class, item, "a result");
            pattern.results.add(new Played.Result(node(result.get(0)), String.valueOf(result.get(1))));
        }
        return pattern;
    }

    private List<Played.Part> parts(Fields line) {
        List<Played.Part> parts = new ArrayList<>();
        for (Object item : line.list("nodes")) {
            Fields node = Fields.of(item);
            int parent = node.id("parent");
            if (parent >= parts.size() || parent < (parts.isEmpty() ? TreeShape.NO_NODE : 0)) {
                throw new IllegalArgumentException("a node does not follow its parent");
            }
            parts.add(new Played.Part(
                    parent,
                    node.text("name"),
                    node.text("type"),
                    node.text("kind"),
                    node.text("file"),
                    node.id("line")));
        }
        patterns.clear();
        fold = null;
        return parts;
    }

    private int node(Object id) {
        int node = Fields.integer(id);
        if (node < 0 || node >= nodes.size()) {
            throw new IllegalArgumentException("node " + id + " is not defined");
        }
        return node;
    }

    private static <T> T defined(Map<Integer, T> known, Object id, String what) {
        T found = known.get(Fields.integer(id));
        if (found == null) {
            throw new IllegalArgumentException(what + " " + id + " is not defined");
        }
        return found;
    }

    private long clock(Fields line) {
        return line.has("t") ? startNanos + Seconds.parse(line.text("t")) : Long.parseLong(line.text("ns"));
    }

    @Override
    public void close() {
        lines.close();
    }
}
