package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.api.fusion.Innovation;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.runtime.controller.Sensors;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import org.ejml.dense.row.NormOps_DDRM;

/** One source's commands and status keys. Status is written when there is news, which keeps recordings small. */
final class Source {
    private static final long SENSOR_NEWS_NANOS = 200_000_000;
    private static final long IMU_NEWS_NANOS = 1_000_000_000;
    private static final long KNOWLEDGE_NEWS_NANOS = 5_000_000_000L;

    /** A claimed accuracy is news once it has changed by this share. */
    private static final double CLAIM_CHANGE = 0.1;

    final String name;
    final Commands commands;
    private final Registry registry;
    private final String group;
    private final long newsNanos;
    private final Repeats repeats = new Repeats();
    private long messages;
    private long nextCountNanos = Long.MIN_VALUE;
    private long nextInnovationNanos = Long.MIN_VALUE;
    private double shownUnchangedS;
    private double shownClaimM = Double.NaN;
    private Vector3 shownResidualM = Vector3.ZERO;
    private boolean withinGate;
    private boolean fused;
    private boolean repeated;

    Source(Registry registry, String name) {
        this.name = name;
        this.registry = registry;
        group = NavKey.MESSAGES.group(name);
        commands = new Commands(registry, NavKey.FUSE.group(name));
        newsNanos = switch (name) {
            case Sensors.IMU -> IMU_NEWS_NANOS;
            case Sources.WHEELS, Sources.STANDSTILL -> KNOWLEDGE_NEWS_NANOS;
            default -> SENSOR_NEWS_NANOS;
        };
    }

    boolean isOn() {
        return commands.flag(NavKey.ON) || isWanted();
    }

    boolean isWanted() {
        return commands.flag(NavKey.FUSE);
    }

    /** A mere repeat holds nothing new, and may be the first of a freeze. */
    boolean admits(Innovation innovation) {
        return isWanted() && !repeated && isWithinGate(innovation);
    }

    private boolean isWithinGate(Innovation innovation) {
        return innovation.sigmas() <= commands.real(NavKey.GATE, Double.POSITIVE_INFINITY);
    }

    boolean wasFused() {
        return fused && isWanted();
    }

    /** Counts a message. A receiver may pin its answer at rest, so repeats then are no sign of trouble. */
    void heard(AspnMessage measurement, boolean atRest) {
        messages++;
        double unchangedS = repeats.seconds(measurement, atRest);
        repeated = unchangedS > 0 && !atRest;
        if (measurement.timeNanos() < nextCountNanos) {
            return;
        }
        nextCountNanos = measurement.timeNanos() + newsNanos;
        try (KeyValueStore status = registry.batchStart(group)) {
            status.set(NavKey.MESSAGES.key(), messages);
            if (unchangedS != shownUnchangedS) {
                shownUnchangedS = unchangedS;
                status.set(NavKey.UNCHANGED.key(), Shown.brief(unchangedS));
            }
            if (measurement instanceof Position fix && fix.covariance().size() >= 2) {
                double claimM = Math.sqrt(Math.max(
                                0, fix.covariance().get(0, 0) + fix.covariance().get(1, 1))
                        / 2);
                if (!(Math.abs(claimM - shownClaimM) <= CLAIM_CHANGE * claimM)) {
                    shownClaimM = claimM;
                    status.set(NavKey.CLAIMED.key(), Shown.brief(claimM));
                }
            }
        }
    }

    /** Publishes how a measurement compared, at once if its fate differs from the one before. */
    void compared(AspnMessage measurement, UpdateResult result) {
        Innovation innovation = result.innovation();
        boolean sameFate = result.fused() == fused && isWithinGate(innovation) == withinGate;
        if ((sameFate && measurement.timeNanos() < nextInnovationNanos) || !Double.isFinite(innovation.sigmas())) {
            return;
        }
        nextInnovationNanos = measurement.timeNanos() + newsNanos;
        withinGate = isWithinGate(innovation);
        try (KeyValueStore status = registry.batchStart(group)) {
            NavKey size = measurement instanceof Velocity ? NavKey.INNOVATION_MPS : NavKey.INNOVATION_M;
            status.set(size.key(), Shown.brief(NormOps_DDRM.normF(innovation.residual())));
            status.set(NavKey.INNOVATION_SIGMAS.key(), Shown.brief(innovation.sigmas()));
            if (measurement instanceof Position && innovation.residual().numRows == 3) {
                Vector3 residualM = Vector3.of(innovation.residual().data, 0);
                if (!result.fused()) {
                    status.set(
                            NavKey.JUMP.key(),
                            Shown.brief(residualM.minus(shownResidualM).norm()));
                }
                shownResidualM = residualM;
            }
            if (result.fused() != fused) {
                fused = result.fused();
                status.set(NavKey.FUSED.key(), fused);
            }
        }
    }

    /** Notes that the source had nothing to offer. */
    void passed() {
        if (fused) {
            fused = false;
            try (KeyValueStore status = registry.batchStart(group)) {
                status.set(NavKey.FUSED.key(), false);
            }
        }
    }
}
