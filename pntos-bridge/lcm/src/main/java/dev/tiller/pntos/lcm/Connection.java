package dev.tiller.pntos.lcm;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps a link up, retrying with back-off, and sends from a bounded queue so that no caller waits for the network. */
final class Connection implements AutoCloseable {
    private static final Duration FIRST_RETRY = Duration.ofMillis(100);
    private static final Duration LONGEST_RETRY = Duration.ofSeconds(5);
    private static final Duration CLOSING_LIMIT = Duration.ofSeconds(2);
    private static final int QUEUED_MESSAGES = 1024;

    /** Hears of the link's fortunes, on the connection's own threads. */
    interface Listener extends Link.Receiver {
        default void connected() {}

        /** Said when a link goes down or first fails to come up, and again only if the cause changes. */
        void lost(String warning);

        /** A message was not sent, because the link was down or the queue full. */
        default void unsent() {}
    }

    private final LcmUrl url;
    private final Link.Subscription subscription;
    private final Listener listener;
    private final BlockingQueue<Runnable> outbox = new ArrayBlockingQueue<>(QUEUED_MESSAGES);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread receiver = new Thread(this::keepReceiving, "lcm-receive");
    private final Thread sender = new Thread(this::keepSending, "lcm-send");
    private volatile @Nullable Link link;
    private volatile boolean up;

    Connection(LcmUrl url, Link.Subscription subscription, Listener listener) {
        this.url = url;
        this.subscription = subscription;
        this.listener = listener;
    }

    static Duration retryAfter(Duration previous) {
        Duration doubled = previous.isZero() ? FIRST_RETRY : previous.multipliedBy(2);
        return doubled.compareTo(LONGEST_RETRY) < 0 ? doubled : LONGEST_RETRY;
    }

    void start() {
        receiver.setDaemon(true);
        sender.setDaemon(true);
        receiver.start();
        sender.start();
    }

    void publish(String channel, byte[] payload) {
        if (!outbox.offer(() -> send(channel, payload))) {
            listener.unsent();
        }
    }

    /** Gives what is queued a moment to leave, then lets go of the network. */
    @Override
    public void close() {
        try {
            CountDownLatch drained = new CountDownLatch(1);
            if (sender.isAlive() && outbox.offer(drained::countDown)) {
                boolean unused = drained.await(CLOSING_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
            }
            closed.countDown();
            sender.interrupt();
            drop(link);
            receiver.join(CLOSING_LIMIT.toMillis());
        } catch (InterruptedException interrupted) {
            closed.countDown();
            drop(link);
            Thread.currentThread().interrupt();
        }
    }

    private void keepReceiving() {
        Duration retry = Duration.ZERO;
        String cause = "";
        try {
            while (!closed.await(retry.toMillis(), TimeUnit.MILLISECONDS)) {
                try (Link fresh = Link.to(url, subscription)) {
                    link = fresh;
                    fresh.connect();
                    up = true;
                    cause = "";
                    listener.connected();
                    while (closed.getCount() > 0) {
                        fresh.receive(listener);
                        // Only a link that carried something has proved itself; one that greets and hangs up has not.
                        retry = Duration.ZERO;
                    }
                } catch (IOException failure) {
                    up = false;
                    retry = retryAfter(retry);
                    if (closed.getCount() > 0 && !causeOf(failure).equals(cause)) {
                        cause = causeOf(failure);
                        listener.lost(url.text() + ": no connection (" + cause + ").");
                    }
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static String causeOf(IOException failure) {
        return failure instanceof EOFException ? "the server hung up" : String.valueOf(failure.getMessage());
    }

    private void keepSending() {
        try {
            while (true) {
                outbox.take().run();
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(String channel, byte[] payload) {
        Link current = link;
        if (!up || current == null) {
            listener.unsent();
            return;
        }
        try {
            current.send(channel, payload);
        } catch (IOException failure) {
            listener.unsent();
            drop(current);
        }
    }

    private void drop(@Nullable Link broken) {
        try {
            if (broken != null) {
                broken.close();
            }
        } catch (IOException failure) {
            listener.refused("closing the link: " + causeOf(failure));
        }
    }
}
