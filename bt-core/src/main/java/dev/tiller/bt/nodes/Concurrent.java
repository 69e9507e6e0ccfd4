package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.BooleanInput;
import dev.tiller.bt.Control;
import dev.tiller.bt.Input;
import dev.tiller.bt.Node;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.ArrayList;
import java.util.List;

/** py_trees' Parallel: every child gets its tick before anything is decided, and any failure fails it. */
final class Concurrent extends Control {
    private final Input<String> successOn = textInput(
                    "success_on", "Whose success it needs: all, one, or positions from 1 such as 1;3.", "all")
            .literal();
    private final BooleanInput synchronise =
            booleanInput("synchronise", "Whether a child that succeeded waits for the rest, or is ticked again.", true);
    private final List<Node> selected = new ArrayList<>();
    private boolean oneIsEnough;

    @Override
    protected void wire(Wiring wiring) {
        String policy = successOn.get().strip();
        oneIsEnough = policy.equals("one");
        if (oneIsEnough || policy.equals("all")) {
            return;
        }
        for (String item : policy.split(";", -1)) {
            int position = item.strip().matches("\\d{1,9}") ? Integer.parseInt(item.strip()) : 0;
            if (position < 1 || position > childCount()) {
                wiring.fault(
                        "bad-literal",
                        "success_on is \"" + policy + "\".",
                        "Write all, one, or positions from 1 to " + childCount() + " separated by semicolons.");
                return;
            }
            selected.add(child(position - 1));
        }
    }

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            resetChildren(tick);
        }
        boolean successWaits = !oneIsEnough && synchronise.get();
        boolean failed = false;
        int skipped = 0;
        int successes = 0;
        for (int i = 0; i < childCount(); i++) {
            Status status = successWaits && child(i).status() == SUCCESS ? SUCCESS : tickChild(i, tick);
            failed |= status == FAILURE;
            skipped += status == SKIPPED ? 1 : 0;
            successes += status == SUCCESS ? 1 : 0;
        }
        if (failed) {
            return FAILURE;
        }
        if (skipped == childCount()) {
            return SKIPPED;
        }
        if (oneIsEnough) {
            return successes > 0 ? SUCCESS : RUNNING;
        }
        return (selected.isEmpty() ? successes + skipped == childCount() : selectedAreDone()) ? SUCCESS : RUNNING;
    }

    /** A selected child that was pruned has left the tree, and is not waited for. */
    private boolean selectedAreDone() {
        for (int i = 0; i < selected.size(); i++) {
            Node node = selected.get(i);
            if (node.parent() == this && node.status() != SUCCESS && node.status() != SKIPPED) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void keep(State state) {
        keepChildStatuses(state);
    }
}
