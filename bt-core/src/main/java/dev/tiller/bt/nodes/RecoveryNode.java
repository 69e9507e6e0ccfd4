package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Node;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;

/** Nav2's retry: when the first child fails, the second tries to mend things and the first gets another go. */
final class RecoveryNode extends Control {
    private final IntegerInput retries =
            Counts.natural(integerInput("number_of_retries", "How often the recovery may run.", 1));
    private int workPerRound;
    private int recoveries;

    RecoveryNode() {
        super(2, 2);
    }

    @Override
    protected void wire(Wiring wiring) {
        workPerRound = size(this);
    }

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            moveTo(0);
            recoveries = 0;
        }
        while (true) {
            Status status = tickChild(position(), tick);
            if (position() == 0) {
                if (status != FAILURE || recoveries >= retries.get()) {
                    return status;
                }
                moveTo(1);
            } else if (status == SUCCESS) {
                spend(workPerRound);
                recoveries++;
                moveTo(0);
            } else {
                return status == RUNNING ? RUNNING : FAILURE;
            }
        }
    }

    private static int size(Node node) {
        return 1 + node.children().stream().mapToInt(RecoveryNode::size).sum();
    }

    @Override
    protected void keep(State state) {
        moveTo(state.whileRunning(position()));
        recoveries = state.whileRunning(recoveries);
    }
}
