package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.input.InputException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Sends one command to a live run and waits for its reply. */
public final class CommandSender {
    private CommandSender() {}

    /**
     * Sends the command once: it is never repeated, because a command such as "realign" must not act twice.
     *
     * @return empty if it was sent and no reply came in time
     * @throws InputException if the address is unusable or nothing could be sent to it in time
     */
    public static Optional<Reply> send(
            String url, String commandChannel, String replyChannel, Command command, Duration limit)
            throws InterruptedException {
        LcmSettings.checkChannel(commandChannel);
        Exchange exchange = new Exchange(LcmUrl.parse(url), commandChannel, replyChannel, command);
        try (Connection connection = exchange.connection) {
            connection.start();
            Reply reply = exchange.replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
            if (!exchange.sent) {
                throw new InputException(exchange.obstacle + " Nothing was sent: check the address.");
            }
            return Optional.ofNullable(reply);
        }
    }

    private static final class Exchange implements Connection.Listener {
        private final Connection connection;
        private final String channel;
        private final Command command;
        private final BlockingQueue<Reply> replies = new ArrayBlockingQueue<>(1);
        private volatile boolean sent;
        private volatile String obstacle;

        Exchange(LcmUrl url, String channel, String replyChannel, Command command) {
            this.channel = channel;
            this.command = command;
            obstacle = url.text() + ": no connection in time.";
            connection = new Connection(url, Link.Subscription.to(Set.of(replyChannel)), this);
        }

        @Override
        public void connected() {
            if (!sent) {
                sent = true;
                connection.publish(channel, command.encode());
            }
        }

        @Override
        public void lost(String warning) {
            obstacle = warning;
        }

        @Override
        public void message(String replyChannel, ByteBuffer payload) {
            try {
                Reply reply = Reply.decode(payload);
                if (reply.id() == command.id()) {
                    boolean unused = replies.offer(reply);
                }
            } catch (MalformedMessageException notOurs) {
                refused(replyChannel + ": " + notOurs.getMessage());
            }
        }
    }
}
