package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Turns each answer of its child into another: Inverter, ForceSuccess, RunningIsFailure and their like. */
final class Conversion extends Decorator {
    private final Status onSuccess;
    private final Status onFailure;
    private final Status onRunning;
    private final Status onSkipped;

    Conversion(Status onSuccess, Status onFailure, Status onRunning, Status onSkipped) {
        this.onSuccess = onSuccess;
        this.onFailure = onFailure;
        this.onRunning = onRunning;
        this.onSkipped = onSkipped;
    }

    @Override
    protected Status update(Tick tick) {
        Status status = tickChild(tick);
        if (status == SUCCESS) {
            return onSuccess;
        }
        if (status == FAILURE) {
            return onFailure;
        }
        return status == RUNNING ? onRunning : onSkipped;
    }
}
