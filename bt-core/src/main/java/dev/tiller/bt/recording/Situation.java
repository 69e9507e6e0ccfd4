package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How things stood at one point of a recording: each node's last answer, each key's last write, and what led to them. */
final class Situation {
    /** A key as somebody saw or left it. A null value means unset; an empty writer, never written. */
    record Fact(Played.Slot key, @Nullable Object value, String writer, long nanos, String origin) {}

    /** A write, with the reason that its node then gave and what the writer had read. */
    record Write(Fact fact, boolean byNode, String reason, List<Fact> basis) {}

    /** A key's last write, and the earlier one that first gave it this value. */
    record History(Write last, Write change) {}

    /** A node's last answer. */
    static final class Answer {
        final Played.Part node;
        final List<Answer> children = new ArrayList<>();
        /** The keys that it read in the last tick in which it read any, as they were then. */
        final Map<String, History> reads = new LinkedHashMap<>();

        String status = "IDLE";
        String reason = "";
        long reasonNanos;
        long reasonTick;
        long sinceNanos;
        long sinceTick;
        long lastTick;
        private long readTick;

        Answer(Played.Part node) {
            this.node = node;
        }

        boolean isRunning() {
            return status.equals("RUNNING");
        }
    }

    final Map<String, History> keys = new HashMap<>();
    final List<Answer> answers = new ArrayList<>();
    private final Map<Played.Actor, Map<String, History>> readsOutside = new HashMap<>();

    @Nullable
    Played lastTick;

    boolean paused;

    void advance(Played step, List<Played.Part> nodes) {
        switch (step.kind()) {
            case TREE -> restructure(nodes);
            case PAUSE, RESUME -> paused = step.kind() == Played.Kind.PAUSE;
            case TICK -> lastTick = step;
            default -> {}
        }
        for (Played.News news : step.news()) {
            Answer answer = answers.get(news.node());
            answer.reason = news.reason();
            answer.reasonNanos = step.nanos();
            answer.reasonTick = step.tick();
        }
        for (Played.Result result : step.results()) {
            Answer answer = answers.get(result.node());
            if (!answer.status.equals(result.status()) || (!answer.isRunning() && answer.lastTick < step.tick() - 1)) {
                answer.sinceNanos = step.nanos();
                answer.sinceTick = step.tick();
            }
            answer.status = result.status();
            answer.lastTick = step.tick();
        }
        if (!step.error().isEmpty()) {
            answers.stream().filter(Answer::isRunning).forEach(answer -> answer.status = Line.HALTED);
        }
        step.activity().forEach(act -> note(act, step));
    }

    private void restructure(List<Played.Part> nodes) {
        answers.clear();
        for (Played.Part node : nodes) {
            Answer answer = new Answer(node);
            answers.add(answer);
            if (node.parent() >= 0) {
                answers.get(node.parent()).children.add(answer);
            }
        }
    }

    private void note(Played.Act act, Played step) {
        Answer node = act.node() == TreeShape.NO_NODE ? null : answers.get(act.node());
        Map<String, History> reads =
                node != null ? node.reads : readsOutside.computeIfAbsent(act.client(), client -> new LinkedHashMap<>());
        String path = act.key().path;
        if (Event.isChange(act.type())) {
            Fact fact = new Fact(act.key(), act.current(), act.client().name(), step.nanos(), act.key().origin);
            List<Fact> basis = new ArrayList<>(reads.size());
            reads.values().forEach(read -> basis.add(read.last.fact));
            // A node's reason is not recorded in every tick, and an older one may not speak of this write.
            String reason = node != null && node.reasonTick == step.tick() ? node.reason : "";
            Write write = new Write(fact, node != null, reason, basis);
            History before = keys.get(path);
            boolean same = before != null && Objects.equals(before.last.fact.value, fact.value);
            keys.put(path, new History(write, before != null && same ? before.change : write));
        } else if (act.type() != ActivityType.ACCESS_DENIED && act.type() != ActivityType.NO_OVERWRITE) {
            if (node != null && node.readTick != step.tick()) {
                node.readTick = step.tick();
                reads.clear();
            }
            reads.put(path, history(act.key()));
        }
    }

    History history(Played.Slot key) {
        History known = keys.get(key.path);
        if (known != null) {
            return known;
        }
        Write never = new Write(new Fact(key, null, "", 0, ""), false, "", List.of());
        return new History(never, never);
    }
}
