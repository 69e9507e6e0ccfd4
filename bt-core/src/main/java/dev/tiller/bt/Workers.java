package dev.tiller.bt;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.BusyException;
import dev.tiller.blackboard.Client;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Answers that come from other threads. They wait here and are written to keys just before a tick, so that a recording
 * holds them as inputs and a replay needs no worker.
 */
final class Workers {
    /** The writer's name in the activity stream. */
    static final String NAME = "workers";

    final boolean enabled;
    private final Blackboard blackboard;
    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Integer> namesTaken = new HashMap<>();
    private @Nullable Client client;
    private volatile Runnable onAnswer = () -> {};

    Workers(Blackboard blackboard, boolean enabled) {
        this.blackboard = blackboard;
        this.enabled = enabled;
    }

    /** Work that was started and whose answer has not been written. */
    static final class Job {
        private final CompletableFuture<Runnable> delivery;
        private boolean overdue;

        private Job(CompletableFuture<Runnable> delivery) {
            this.delivery = delivery;
        }
    }

    Client client() {
        if (client == null) {
            client = blackboard.client(NAME);
        }
        return client;
    }

    /** A namespace of its own for a node's answers, named after the node so that it survives edits to the mission. */
    String namespaceFor(Node node) {
        String name = node.name().replaceAll("[^\\p{L}\\p{N}_-]+", "_");
        while (true) {
            int copy = namesTaken.merge(name, 1, Integer::sum);
            String namespace = "/async/" + name + (copy == 1 && !name.isEmpty() ? "" : "-" + copy);
            if (blackboard
                    .key(namespace + "/answers")
                    .map(key -> key.readers().isEmpty())
                    .orElse(true)) {
                return namespace;
            }
        }
    }

    void onAnswer(Runnable listener) {
        onAnswer = listener;
    }

    /** Takes on a future that gives the step which writes its answer. */
    Job add(CompletableFuture<Runnable> delivery) {
        Job job = new Job(delivery);
        jobs.add(job);
        var unused = delivery.thenRun(() -> onAnswer.run());
        return job;
    }

    void drop(Job job) {
        jobs.remove(job);
    }

    /** Writes the answers that have come, in the order their work began. Returns what was in the way, or null. */
    @Nullable
    String deliver() {
        int i = 0;
        while (i < jobs.size()) {
            if (jobs.get(i).delivery.isDone()) {
                try {
                    jobs.get(i).delivery.join().run();
                } catch (BusyException e) {
                    return e.getMessage();
                }
                jobs.remove(i);
            } else {
                i++;
            }
        }
        return null;
    }

    boolean await(Duration limit) {
        boolean allAnswered = true;
        long endNanos = jobs.isEmpty() ? 0 : System.nanoTime() + limit.toNanos();
        for (int i = 0; i < jobs.size(); i++) {
            Job job = jobs.get(i);
            try {
                if (!job.overdue) {
                    job.delivery.get(endNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
                }
            } catch (TimeoutException | ExecutionException e) {
                job.overdue = true;
                allAnswered = false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return allAnswered;
    }
}
