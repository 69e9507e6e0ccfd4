package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.MessageStreamConfig;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.navigation.models.Motion;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The orchestration for an IMU with aiding sensors. It needs a fusion, a fusion strategy, an inertial and an
 * initialisation plugin, and state modelling plugins for its sources.
 *
 * <p>Each group {@code sensors/NAME} with a channel is a source. The setting {@code processor} of {@code models/NAME}
 * names its measurement processor, which is made over the block of {@link InertialErrors} with that group as its
 * configuration, and is given a {@link Motion} before each message. Nothing is read or fused until a mission says so.
 */
public final class StandardOrchestration implements OrchestrationPlugin {
    private static final String BEST = "BEST_ASPN_MEASUREMENT_POSITION_VELOCITY_ATTITUDE_ESTIMATE";

    private @Nullable Mediator mediator;
    private @Nullable Navigation navigation;

    /** Makes the plugin, which does nothing until {@link #initOrchestration}. */
    public StandardOrchestration() {}

    @Override
    public String identifier() {
        return "orchestration";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public void initOrchestration(List<Plugin> plugins, MessageStreamConfig streams) {
        Mediator system = Objects.requireNonNull(mediator, "Call initPlugin first.");
        // A late fix is compared with the solution of its own time, so nothing need wait for it.
        streams.immediateAll(true);
        navigation = new Navigation(system, new Parts(plugins, system.registry()));
    }

    @Override
    public void processMessage(Message message, boolean sequenced) {
        if (navigation != null && message.payload() instanceof AspnMessage measurement) {
            navigation.process(message, measurement);
        }
    }

    @Override
    public List<String> filterDescriptions() {
        return List.of(BEST);
    }

    @Override
    public List<Optional<Message>> requestSolutions(List<Long> timesNanos, @Nullable String filterDescription) {
        if (filterDescription != null && !filterDescription.equals(BEST)) {
            throw new IllegalArgumentException("There is no filter " + filterDescription + ". Ask for " + BEST + ".");
        }
        List<Optional<Message>> solutions = new ArrayList<>();
        for (long nanos : timesNanos) {
            solutions.add(
                    navigation == null
                            ? Optional.empty()
                            : navigation.solution(nanos).map(pva -> new Message(pva, identifier())));
        }
        return solutions;
    }
}
