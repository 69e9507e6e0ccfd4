package dev.tiller.bt;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.LongWriter;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.WriteHandle;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The keys through which one asynchronous action gets its answers: a result or an error, then a count. */
final class Mailbox<T> {
    private final LongWriter answersOut;
    private final WriteHandle<String> errorOut;
    private final WriteHandle<T> resultOut;
    private final LongReader answers;
    private final ReadHandle<String> error;
    private final ReadHandle<T> result;
    private long answersSeen;

    Mailbox(Wiring wiring, Class<T> resultType) {
        String namespace = wiring.workers().namespaceFor(wiring.node());
        Key<Long> answersKey = Key.of(namespace + "/answers", Long.class);
        Key<String> errorKey = Key.of(namespace + "/error", String.class);
        Key<T> resultKey = Key.of(namespace + "/result", resultType);
        for (Key<?> key : List.of(answersKey, errorKey, resultKey)) {
            wiring.blackboard().declare(Workers.NAME, key, Access.WRITE, "", "Answers for " + wiring.node() + ".");
        }
        Client workers = wiring.workers().client();
        answersOut = workers.longWriter(answersKey);
        errorOut = workers.writer(errorKey);
        resultOut = workers.writer(resultKey);
        answers = wiring.client().longReader(answersKey);
        error = wiring.client().reader(errorKey);
        result = wiring.client().reader(resultKey);
    }

    void post(@Nullable T value, @Nullable Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        try {
            if (value == null) {
                resultOut.unset();
            } else {
                resultOut.set(value);
            }
        } catch (TypeMismatchException e) {
            cause = e;
        }
        errorOut.set(cause == null ? "" : describe(cause));
        answersOut.set(answersOut.orElse(0) + 1);
    }

    private static String describe(Throwable cause) {
        String message = cause.getMessage();
        return message == null || message.isBlank() ? cause.getClass().getSimpleName() : message;
    }

    void ignoreEarlierAnswers() {
        answersSeen = answers.orElse(0);
    }

    boolean hasAnswer() {
        return answers.orElse(0) != answersSeen;
    }

    /** Empty if the work succeeded. */
    String error() {
        return error.get();
    }

    @Nullable
    T result() {
        return result.exists() ? result.get() : null;
    }
}
