package dev.tiller.bt.recording;

import dev.tiller.bt.recording.Situation.Answer;
import dev.tiller.bt.recording.Situation.History;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells which branches ran and what chose each. The latest to start come first and in most detail, since a question
 * is nearly always about what changed.
 */
final class BranchStory {
    /** A running node with no running child, the named nodes above it, and the answers that let it run. */
    private record Branch(Answer tip, List<String> path, List<Answer> deciders) {}

    private final Situation situation;
    private final Story story = new Story();
    private final Set<Situation.Write> groundsTold = new HashSet<>();
    private final Set<Answer> told = new HashSet<>();

    BranchStory(Situation situation) {
        this.situation = situation;
    }

    String tell(long atNanos) {
        Played tick = situation.lastTick;
        String at = "At " + Seconds.spoken(atNanos);
        if (tick == null || situation.answers.isEmpty()) {
            return at + " the tree had not been ticked yet.\n";
        }
        Answer root = situation.answers.get(0);
        at += " (tick " + tick.tick() + ") the tree ";
        if (!tick.error().isEmpty()) {
            story.line(0, at + "was stopped by an error: " + tick.error());
        } else if (root.isRunning()) {
            story.line(0, at + (situation.paused ? "was paused." : "was running."));
            tellBranches(root);
        } else {
            story.line(0, at + "had ended with " + root.status + ".");
            tellDecision(root, 1, true);
        }
        return story.toString();
    }

    private void tellBranches(Answer root) {
        List<Branch> branches = new ArrayList<>();
        gather(root, List.of(), List.of(), branches);
        branches.sort(Comparator.comparingLong(branch -> -branch.tip.sinceTick));
        for (Branch branch : branches) {
            boolean latest = branch.tip.sinceTick == branches.get(0).tip.sinceTick;
            story.line(0, "");
            story.line(0, "Running since " + Seconds.spoken(branch.tip.sinceNanos) + ": " + name(branch.tip));
            if (!branch.path.isEmpty()) {
                story.line(1, "in " + String.join(" > ", branch.path));
            }
            if (!branch.tip.reason.isEmpty()) {
                story.remember(branch.tip.reason);
                story.line(1, "said at " + Seconds.spoken(branch.tip.reasonNanos) + ": " + branch.tip.reason);
            }
            if (latest) {
                tellReads(branch.tip, 1, "reads ", false);
            }
            branch.deciders.forEach(decider -> tellDecision(decider, 1, latest));
        }
    }

    /** Finds the branches, last child first: of those that began together, the later usually follows from the earlier. */
    private static void gather(Answer node, List<String> path, List<Answer> deciders, List<Branch> branches) {
        boolean isTip = node.children.stream().noneMatch(Answer::isRunning);
        List<String> below = new ArrayList<>(path);
        if (!node.node.name().equals(node.node.type())) {
            below.add(node.node.name());
        }
        List<Answer> passed = new ArrayList<>(deciders);
        if (!isTip && !node.reads.isEmpty()) {
            passed.add(node);
        }
        int first = branches.size();
        for (Answer child : node.children) {
            if (child.isRunning()) {
                List<Branch> found = new ArrayList<>();
                gather(child, below, passed, found);
                branches.addAll(first, found);
            } else if (child.lastTick >= node.sinceTick && !child.status.equals(Line.HALTED)) {
                passed.add(child);
            }
        }
        if (isTip) {
            branches.add(new Branch(node, path, passed));
        }
    }

    private void tellDecision(Answer answer, int depth, boolean inDetail) {
        if (!told.add(answer)) {
            return;
        }
        List<Answer> causes = answer.isRunning() ? List.of() : causes(answer);
        boolean ownSay = causes.isEmpty()
                || !answer.reads.isEmpty()
                || answer.node.kind().equals("DECORATOR");
        if (answer.isRunning() && answer.reads.values().stream().allMatch(BranchStory::isNeverWritten)) {
            return;
        }
        if (ownSay) {
            String reason = answer.isRunning() || answer.reason.isEmpty() ? "" : ": " + answer.reason;
            story.remember(answer.reason);
            story.line(depth, "because " + name(answer) + " " + verb(answer) + " " + when(answer) + reason);
            tellReads(answer, depth + 1, "", inDetail);
        }
        causes.forEach(cause -> tellDecision(cause, ownSay ? depth + 1 : depth, inDetail));
    }

    /** The children whose answers made this one: those that agreed with it, or else the last that was asked. */
    private static List<Answer> causes(Answer answer) {
        List<Answer> asked = answer.children.stream()
                .filter(child -> child.lastTick == answer.lastTick && !child.status.equals(Line.HALTED))
                .toList();
        List<Answer> agreeing = asked.stream()
                .filter(child -> child.status.equals(answer.status))
                .toList();
        return agreeing.isEmpty() && !asked.isEmpty() ? List.of(asked.get(asked.size() - 1)) : agreeing;
    }

    private void tellReads(Answer answer, int depth, String lead, boolean withGrounds) {
        long lastChangeNanos = answer.reads.values().stream()
                .mapToLong(read -> read.change().fact().nanos())
                .max()
                .orElse(0);
        for (History read : answer.reads.values()) {
            boolean alreadySaid = answer.reason.equals(read.last().fact().value());
            if (!alreadySaid && (!isNeverWritten(read) || answer.reason.isEmpty())) {
                story.line(depth, lead + Story.words(read));
                // A plugin reads all its settings and commands, so only a node's reads say much about one write.
                Situation.Write change = read.change();
                boolean tipped = change.byNode() && change.fact().nanos() == lastChangeNanos;
                if (withGrounds && tipped && groundsTold.add(change)) {
                    story.grounds(change, depth + 1);
                }
            }
        }
    }

    private static boolean isNeverWritten(History read) {
        return read.last().fact().writer().isEmpty();
    }

    private static String verb(Answer answer) {
        return switch (answer.status) {
            case "SUCCESS" -> "succeeded";
            case "FAILURE" -> "failed";
            case "SKIPPED" -> "was skipped";
            case "RUNNING" -> "let it run";
            default -> "was halted";
        };
    }

    private String when(Answer answer) {
        Played tick = situation.lastTick;
        boolean stillAsked = tick != null && answer.lastTick == tick.tick() && answer.sinceTick < answer.lastTick;
        return (stillAsked ? "from " : "at ") + Seconds.spoken(answer.sinceNanos) + (stillAsked ? " on" : "");
    }

    private static String name(Answer answer) {
        Played.Part node = answer.node;
        String file = node.file().substring(node.file().lastIndexOf('/') + 1);
        return Story.quoted(node.name()) + (file.isEmpty() ? "" : " (" + file + ":" + node.line() + ")");
    }
}
