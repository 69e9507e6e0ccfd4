package dev.tiller.bt;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What only a few nodes have attached: guards, post-actions, claims, timers, a pause, a stand-in. */
final class Extras {
    private static final PreCondition[] GUARDS = PreCondition.values();
    private static final int MOMENTS = PostCondition.values().length;

    List<Claim> claims = List.of();
    List<Timer> timers = List.of();
    List<Consumer<Wiring>> wiringSteps = List.of();

    @Nullable
    Supplier<String> reason;

    @Nullable
    Function<Tick, Status> standIn;

    @Nullable
    Pause pause;

    private final Node node;
    private final @Nullable Guard[] guards = new Guard[GUARDS.length];
    private final @Nullable Runnable[] actions = new Runnable[MOMENTS];
    private boolean attached;
    private @Nullable Guard fired;
    private @Nullable Claim refused;

    private record Guard(
            PreCondition kind,
            BooleanSupplier test,
            @Nullable Supplier<String> reason) {}

    Extras(Node node) {
        this.node = node;
    }

    void guard(PreCondition kind, BooleanSupplier test, @Nullable Supplier<String> reason) {
        guards[kind.ordinal()] = new Guard(kind, test, reason);
        attached = true;
    }

    void after(PostCondition moment, Runnable action) {
        actions[moment.ordinal()] = action;
        attached = true;
    }

    void claim(String resource) {
        if (claims.stream().noneMatch(claim -> claim.resource.equals(resource))) {
            claims = Lists.plus(claims, new Claim(node, resource));
        }
    }

    Set<PreCondition> guardKinds() {
        Set<PreCondition> kinds = EnumSet.allOf(PreCondition.class);
        kinds.removeIf(kind -> guards[kind.ordinal()] == null);
        return kinds;
    }

    Set<PostCondition> actionMoments() {
        Set<PostCondition> moments = EnumSet.allOf(PostCondition.class);
        moments.removeIf(moment -> actions[moment.ordinal()] == null);
        return moments;
    }

    boolean affectsTicks() {
        return attached || standIn != null || !claims.isEmpty();
    }

    /** The status that a guard or a lost claim gives without a tick, or null to go ahead. */
    @Nullable
    Status answerInstead(Tick tick) {
        fired = null;
        refused = null;
        if (!affectsTicks()) {
            return null;
        }
        for (PreCondition kind : GUARDS) {
            Guard guard = guards[kind.ordinal()];
            if (guard != null
                    && (kind == PreCondition.WHILE || !node.isRunning())
                    && guard.test.getAsBoolean() == kind.firesOn) {
                Lifecycle.halt(node, tick);
                fired = guard;
                return kind.answer;
            }
        }
        for (int i = 0; i < claims.size(); i++) {
            if (claims.get(i).isLost()) {
                refused = claims.get(i);
                return Status.FAILURE;
            }
        }
        return null;
    }

    void answered(Status status) {
        if (status.isCompleted()) {
            run(status == Status.SUCCESS ? PostCondition.ON_SUCCESS : PostCondition.ON_FAILURE);
            run(PostCondition.POST);
        }
    }

    void run(PostCondition moment) {
        Runnable action = actions[moment.ordinal()];
        if (action != null) {
            action.run();
        }
    }

    void takeClaims(Tick tick) {
        for (int i = 0; i < claims.size(); i++) {
            claims.get(i).take(tick);
        }
    }

    void releaseClaims() {
        for (int i = 0; i < claims.size(); i++) {
            claims.get(i).release();
        }
    }

    String reason() {
        if (node.status() == Status.IDLE) {
            return claims.stream()
                    .filter(Claim::isDisplaced)
                    .map(Claim::explain)
                    .findFirst()
                    .orElse("");
        }
        if (fired != null) {
            return fired.kind.attribute()
                    + (fired.reason == null ? " is " + fired.kind.firesOn : ": " + fired.reason.get());
        }
        if (refused != null) {
            return refused.explain();
        }
        if (standIn != null) {
            return "a stand-in answered";
        }
        return reason != null ? reason.get() : node.explain();
    }
}
