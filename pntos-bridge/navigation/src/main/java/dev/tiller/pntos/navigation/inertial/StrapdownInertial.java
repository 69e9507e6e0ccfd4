package dev.tiller.pntos.navigation.inertial;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.api.inertial.InertialSolutionRangeType;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.api.inertial.StandardInertialMechanization;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Velocity;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A strapdown mechanisation in north-east-down on WGS 84, for integrated and sampled IMU messages. Its solutions are
 * {@link Pva}s with no covariance.
 *
 * <p>A message that is old, doubled or not finite is ignored. Over a gap the rates are held, which bridges a few lost
 * messages; after a long gap, reset the solution. A reset or correction in the past works out the later solutions
 * again, and so replaces any later ones. One in the future first holds the last rates up to its time.
 */
public final class StrapdownInertial implements StandardInertialMechanization {
    private static final String SOURCE = "inertial";

    private final History history;
    private final RateReader reader;

    /**
     * Starts from an alignment, with no known sensor errors.
     *
     * @param start the solution to carry forward
     * @param history how far back, at least, it can answer and be reset
     * @param period the time that one integrated message covers, or zero to go by the stamps
     */
    public StrapdownInertial(Pva start, Duration history, Duration period) {
        if (history.isNegative() || period.isNegative()) {
            throw new IllegalArgumentException("An inertial's history and period cannot be negative.");
        }
        this.history = new History(Step.first(start), history);
        this.reader = new RateReader(period);
    }

    @Override
    public Class<Pva> solutionType() {
        return Pva.class;
    }

    @Override
    public List<Class<? extends AspnMessage>> inputTypes() {
        return List.of(Imu.class);
    }

    @Override
    public List<Class<? extends AspnMessage>> resetTypes() {
        return List.of(Pva.class, Position.class, Velocity.class);
    }

    @Override
    public void processMessage(Message message) {
        if (message.payload() instanceof Imu imu && reader.accepts(imu)) {
            if (imu.timeNanos() > latestNanos()) {
                history.append(imu.timeNanos(), reader.read(imu, latestNanos()));
            } else {
                reader.skip(imu);
            }
        }
    }

    @Override
    public long earliestNanos() {
        return history.oldest().timeNanos();
    }

    @Override
    public long latestNanos() {
        return history.newest().timeNanos();
    }

    @Override
    public Message currentSolution() {
        return solutionOf(history.newest());
    }

    @Override
    public Optional<Message> solution(long timeNanos) {
        return isTimeInRange(timeNanos) ? Optional.of(solutionOf(history.at(timeNanos))) : Optional.empty();
    }

    @Override
    public List<Optional<Message>> solutions(List<Long> timesNanos, InertialSolutionRangeType type) {
        if (type == InertialSolutionRangeType.BEST_KNOWN) {
            return timesNanos.stream().map(this::solution).toList();
        }
        long since = timesNanos.stream().filter(this::isTimeInRange).reduce(Long.MAX_VALUE, Math::min);
        return timesNanos.stream()
                .map(time -> Optional.of(time)
                        .filter(this::isTimeInRange)
                        .map(inRange -> solutionOf(history.uncorrectedSince(since, inRange))))
                .toList();
    }

    @Override
    public Optional<InertialForcesRates> forcesAndRates(long timeNanos) {
        if (!isTimeInRange(timeNanos)) {
            return Optional.empty();
        }
        Step step = history.at(timeNanos);
        return Optional.of(new InertialForcesRates(
                timeNanos, step.forceNedMps2(0), step.rates().turnRadps()));
    }

    @Override
    public Optional<InertialForcesRates> averageForcesAndRates(long fromNanos, long toNanos) {
        long from = Math.max(Math.min(fromNanos, toNanos), earliestNanos());
        long to = Math.min(Math.max(fromNanos, toNanos), latestNanos());
        if (from > to) {
            return Optional.empty();
        }
        return from == to ? forcesAndRates(from) : Optional.of(history.average(from, to));
    }

    @Override
    public void resetSolution(Message message) {
        if (!(message.payload() instanceof AspnMessage reset)) {
            throw new IllegalArgumentException("An inertial is reset by an ASPN message, not by " + message + ".");
        }
        Step step = stepToCorrect(reset.timeNanos());
        history.rewriteFrom(step.with(step.state().resetBy(reset)));
    }

    @Override
    public void correctSensorErrors(long timeNanos, StandardInertialErrors errors) {
        history.rewriteFrom(stepToCorrect(timeNanos).with(errors));
    }

    @Override
    public Optional<StandardInertialErrors> sensorErrors(long timeNanos) {
        return isTimeInRange(timeNanos) ? Optional.of(history.at(timeNanos).errors()) : Optional.empty();
    }

    private Step stepToCorrect(long timeNanos) {
        if (timeNanos < earliestNanos()) {
            throw new IllegalArgumentException("The inertial cannot be corrected at " + timeNanos
                    + " ns: it remembers back to " + earliestNanos() + " ns. Give it a longer history.");
        }
        return history.at(timeNanos);
    }

    private static Message solutionOf(Step step) {
        return new Message(step.state().toPva(step.timeNanos()), SOURCE);
    }
}
