package dev.tiller.bt.recording;

import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.Stamp;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns events into lines, folding repeats. The lines depend on the events alone, never on how they were bunched. */
final class Encoder {
    private final LineWriter out;
    private final Consumer<String> losses;
    private final Definitions definitions;
    private final Map<Integer, String> reasons = new HashMap<>();
    private final Step inside = new Step();
    private final Step outside = new Step();

    /** The pattern of the line last written, if that was a tick; only then can the next tick be folded. */
    private @Nullable Integer foldablePattern;

    private String treeStatus = "IDLE";
    private boolean afterPauseOrResume;
    private long lastTick;
    private long lastTickNanos;
    private long foldedNow;
    private long foldedInAll;

    Encoder(LineWriter out, Consumer<String> losses) {
        this.out = out;
        this.losses = losses;
        definitions = new Definitions(out);
    }

    void accept(Event event) throws IOException {
        switch (event.kind) {
            case TREE_ACTIVITY -> {
                inside.nanos = event.nanos;
                definitions.note(event, inside);
            }
            case RESULT -> {
                inside.nanos = event.nanos;
                inside.addResult(event.node, event.text);
                // A reason that only counts the time must not undo a fold, so it is renewed only beside other news.
                if (event.detail instanceof String reason && (event.number == 1 || inside.hasNews())) {
                    String before = reasons.put(event.node, reason);
                    if (event.number == 1 || !reason.equals(before)) {
                        inside.addNews(event.node, event.text, reason);
                    }
                }
            }
            case OUTSIDE_ACTIVITY -> {
                if (event.nanos != outside.nanos) {
                    endBatch();
                }
                if (afterPauseOrResume) {
                    endHooks();
                }
                outside.nanos = event.nanos;
                definitions.note(event, outside);
            }
            case BATCH_END -> endBatch();
            case WAY -> follow((Way) Objects.requireNonNull(event.detail));
            case TICK_END -> endTick(event);
            default -> interlude(event);
        }
    }

    private void follow(Way way) throws IOException {
        boolean alone = inside.isEmpty();
        if (alone && way.pattern != null) {
            inside.pattern.setTo(way.pattern);
            return;
        }
        for (Event event : way.events()) {
            accept(event);
        }
        if (alone) {
            way.pattern = inside.pattern.copy();
        }
    }

    private void interlude(Event event) throws IOException {
        endBatch();
        endFold();
        switch (event.kind) {
            case CLOCK_START -> out.startClock(event.nanos);
            case HALT_END -> {
                treeStatus = "halted";
                write("halt", event.nanos, inside);
            }
            case HOOKS_END -> endHooks();
            case SHAPE -> {
                endHooks();
                definitions.tree((TreeShape) Objects.requireNonNull(event.detail));
            }
            case PAUSE, RESUME -> {
                afterPauseOrResume = true;
                out.begin(event.kind == Event.Kind.PAUSE ? "pause" : "resume", event.nanos);
                out.end();
            }
            case LOSS -> loss(event.nanos, (Long) Objects.requireNonNull(event.detail));
            default -> line(event.nanos, (Line) Objects.requireNonNull(event.detail));
        }
    }

    private void endBatch() throws IOException {
        if (!outside.isEmpty()) {
            endFold();
            write("batch", outside.nanos, outside);
        }
    }

    private void endHooks() throws IOException {
        afterPauseOrResume = false;
        if (!inside.isEmpty()) {
            int pattern = definitions.pattern(inside.pattern);
            out.begin("batch", inside.nanos);
            out.json.writeBooleanField("by_tree", true);
            finish(pattern, inside);
        }
    }

    private void endTick(Event event) throws IOException {
        endBatch();
        boolean same = !inside.hasNews()
                && event.detail == null
                && event.number == lastTick + 1
                && event.text.equals(treeStatus)
                && foldablePattern != null
                && foldablePattern.equals(definitions.findPattern(inside.pattern));
        if (same) {
            foldedNow++;
            inside.clear();
        } else {
            endFold();
            int pattern = definitions.pattern(inside.pattern);
            out.begin("tick", event.nanos);
            out.json.writeNumberField("tick", event.number);
            out.json.writeStringField("status", event.text);
            out.optional("error", Objects.toString(event.detail, ""));
            finish(pattern, inside);
            foldablePattern = pattern;
        }
        treeStatus = event.text;
        lastTick = event.number;
        lastTickNanos = event.nanos;
    }

    private void write(String type, long nanos, Step step) throws IOException {
        int pattern = definitions.pattern(step.pattern);
        out.begin(type, nanos);
        finish(pattern, step);
    }

    private void finish(int pattern, Step step) throws IOException {
        out.json.writeNumberField("pattern", pattern);
        step.writeNews(out);
        out.end();
        step.clear();
    }

    private void endFold() throws IOException {
        writeFold();
        foldedInAll += foldedNow;
        foldedNow = 0;
        foldablePattern = null;
    }

    /** Writes the line for the fold so far, if there is one, and leaves the fold open. */
    void writeFold() throws IOException {
        if (foldedNow > 0) {
            out.begin("repeat", lastTickNanos);
            out.json.writeNumberField("tick", lastTick);
            out.json.writeNumberField("folded", foldedNow);
            out.end();
        }
    }

    private void loss(long nanos, long events) throws IOException {
        endHooks();
        out.begin("loss", nanos);
        out.json.writeNumberField("events", events);
        out.end();
        losses.accept("The recording lacks " + events + " events after tick " + lastTick + ": its writer fell behind.");
    }

    private void line(long nanos, Line line) throws IOException {
        if (line instanceof Line.Header header) {
            header(header);
        } else if (line instanceof Line.Initial initial) {
            initial(initial.key(), initial.byTree());
        } else if (line instanceof Line.Log log) {
            out.begin("log", nanos);
            out.json.writeStringField("level", log.level());
            out.json.writeStringField("source", log.source());
            out.json.writeStringField("message", log.message());
        } else {
            endHooks();
            out.begin("end", nanos);
            out.json.writeNumberField("ticks", lastTick);
            out.json.writeNumberField("folded", foldedInAll);
            out.json.writeStringField("tree", treeStatus);
        }
        out.end();
    }

    private void header(Line.Header header) throws IOException {
        out.begin("header");
        out.json.writeStringField("format", Line.FORMAT);
        out.json.writeNumberField("version", Line.VERSION);
        out.json.writeStringField("name", header.name());
        if (!header.files().isEmpty()) {
            out.json.writeObjectFieldStart("mission");
            out.json.writeStringField("main", header.main());
            out.texts("files", header.files());
            out.json.writeEndObject();
        }
    }

    private void initial(KeyInfo info, boolean byTree) throws IOException {
        Definitions.Known key = definitions.key(info.path());
        Stamp stamp = Objects.requireNonNull(info.stamp());
        key.value = Objects.requireNonNull(info.value());
        out.begin("initial");
        out.json.writeNumberField("key", key.id);
        out.json.writeStringField("path", info.path());
        out.json.writeFieldName("value");
        out.value(key.value);
        out.json.writeStringField("writer", stamp.writer());
        out.json.writeStringField("ns", Long.toString(stamp.nanos()));
        Origin origin = info.origin();
        out.optional("origin", origin == null ? "" : origin.toString());
        if (byTree) {
            out.json.writeBooleanField("by_tree", true);
        }
    }
}
