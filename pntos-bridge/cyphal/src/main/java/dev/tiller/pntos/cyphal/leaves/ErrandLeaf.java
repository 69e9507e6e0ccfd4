package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;
import dev.tiller.pntos.cyphal.internal.keys.Reply;
import dev.tiller.pntos.cyphal.internal.keys.Request;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A leaf that writes a request for another node to a key of its own, and runs until a reply shows in another. */
abstract class ErrandLeaf extends Leaf {
    private final Input<Object> node = input("node", Object.class, Lookout.NODE_PORT);
    private final RealInput timeout;
    private final Timer timer = timer();
    private final Lookout lookout = new Lookout();
    private @Nullable Mailbox mailbox;
    private @Nullable Request sent;
    private @Nullable Reply received;
    private int restartsWhenSent;

    private record Mailbox(Blackboard board, WriteHandle<Request> requests, ReadHandle<Reply> replies) {}

    ErrandLeaf(double defaultTimeoutS) {
        timeout = realInput("timeout_s", "Seconds after which it fails.", defaultTimeoutS);
    }

    /** Fills in what to ask. */
    abstract Request request(long number, int nodeId, double timeoutS);

    /** Takes the result of a request that was carried out. */
    abstract Status succeed(Object result);

    /** Whether a restart of the node is what the leaf waits for. */
    boolean awaitsRestart() {
        return false;
    }

    @Override
    protected void wire(Wiring wiring) {
        lookout.wire(wiring);
        Blackboard board = wiring.blackboard();
        // Leaves are wired in the order of the tree, so each gets the same keys in a replay.
        String leaf = type();
        for (int twin = 2; isTaken(board, leaf); twin++) {
            leaf = type() + "_" + twin;
        }
        CyphalKeys.declareErrand(board, leaf);
        mailbox = new Mailbox(
                board,
                wiring.client().writer(CyphalKeys.request(leaf)),
                wiring.client().reader(CyphalKeys.reply(leaf)));
    }

    private static boolean isTaken(Blackboard board, String leaf) {
        return board.key(CyphalKeys.request(leaf).path())
                .filter(key -> !key.writers().isEmpty())
                .isPresent();
    }

    @Override
    protected final void initialise(Tick tick) {
        sent = null;
        received = null;
        timer.startSeconds(tick, timeout.get());
    }

    @Override
    protected final Status update(Tick tick) {
        Mailbox box = Objects.requireNonNull(mailbox);
        Request request = sent;
        if (request == null) {
            send(box);
        } else if (awaitsRestart() && hasRestarted(request.nodeId())) {
            return Status.SUCCESS;
        } else if (received == null && box.replies().exists()) {
            Reply reply = box.replies().get();
            if (reply.number() == request.number()) {
                received = reply;
                return reply.done() ? succeed(box.board().codecs().fromLiteral(reply.text())) : Status.FAILURE;
            }
        }
        return timer.expired(tick) ? Status.FAILURE : Status.RUNNING;
    }

    private void send(Mailbox box) {
        OnlineNodes.Member member = lookout.find(node.get());
        if (member != null) {
            restartsWhenSent = member.restarts();
            Request request = request(box.requests().sequence() + 1, member.id(), timer.lengthSeconds());
            box.requests().set(request);
            sent = request;
        }
    }

    private boolean hasRestarted(int nodeId) {
        OnlineNodes.Member member = lookout.find(nodeId);
        return member != null && member.restarts() != restartsWhenSent;
    }

    @Override
    protected final void terminate(Outcome outcome) {
        if (sent != null) {
            Objects.requireNonNull(mailbox).requests().unset();
        }
    }

    @Override
    protected final String explain() {
        if (sent == null) {
            return lookout.explain();
        }
        if (received != null && !received.done()) {
            return "could not " + sent + ": " + received.text();
        }
        String awaited = awaitsRestart() ? "node " + sent.nodeId() + " to restart" : "an answer to: " + sent;
        return switch (status()) {
            case SUCCESS -> "done: " + sent;
            case FAILURE -> "waited " + timer.lengthSeconds() + " s for " + awaited;
            default -> "waiting for " + awaited;
        };
    }

    @Override
    protected final void keep(State state) {
        state.whileRunning(timer);
    }
}
