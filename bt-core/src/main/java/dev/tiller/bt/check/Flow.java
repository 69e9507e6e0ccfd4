package dev.tiller.bt.check;

import static dev.tiller.bt.check.Known.meet;

import dev.tiller.bt.Status;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** For each answer that a node can give, what is known once it has; null for an answer that it never gives. */
record Flow(
        @Nullable Known success,
        @Nullable Known failure,
        @Nullable Known running,
        @Nullable Known skipped) {
    static final Flow NONE = new Flow(null, null, null, null);

    static Flow of(Status answer, @Nullable Known known) {
        return NONE.or(answer, known);
    }

    @Nullable
    Known after(Status answer) {
        return switch (answer) {
            case SUCCESS -> success;
            case FAILURE -> failure;
            case RUNNING -> running;
            case SKIPPED -> skipped;
            case IDLE -> null;
        };
    }

    /** What is known whatever the answer. */
    @Nullable
    Known any() {
        return meet(meet(success, failure), meet(running, skipped));
    }

    /** With one more way to give an answer. */
    Flow or(Status answer, @Nullable Known known) {
        return known == null ? this : replacing(answer, meet(after(answer), known));
    }

    Flow or(Flow other) {
        return new Flow(
                meet(success, other.success),
                meet(failure, other.failure),
                meet(running, other.running),
                meet(skipped, other.skipped));
    }

    Flow without(Status answer) {
        return replacing(answer, null);
    }

    /** With one answer turned into another, as a decorator does. */
    Flow turning(Status from, Status to) {
        return without(from).or(to, after(from));
    }

    Flow map(Status answer, UnaryOperator<Known> change) {
        Known known = after(answer);
        return known == null ? this : replacing(answer, change.apply(known));
    }

    Flow mapEndings(UnaryOperator<Known> change) {
        return map(Status.SUCCESS, change).map(Status.FAILURE, change).map(Status.SKIPPED, change);
    }

    private Flow replacing(Status answer, @Nullable Known known) {
        return new Flow(
                answer == Status.SUCCESS ? known : success,
                answer == Status.FAILURE ? known : failure,
                answer == Status.RUNNING ? known : running,
                answer == Status.SKIPPED ? known : skipped);
    }
}
