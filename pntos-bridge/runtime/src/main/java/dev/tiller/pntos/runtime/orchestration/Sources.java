package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.runtime.controller.Sensors;
import dev.tiller.pntos.runtime.orchestration.internal.Exclusion;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The configured sensors, and the two sources that are knowledge about the vehicle rather than a device. */
final class Sources {
    static final String WHEELS = "wheels";
    static final String STANDSTILL = "standstill";

    static final String MODELS = "models/";
    private static final String SENSORS = "sensors/";

    final Source wheels;
    final Source standstill;
    private final Map<String, Source> byChannel = new HashMap<>();
    private final List<Source> aiding = new ArrayList<>();

    Sources(Mediator mediator) {
        Registry registry = mediator.registry();
        Set<String> names =
                new TreeSet<>(List.of(Sensors.IMU, Sensors.GNSS_POSITION, Sensors.GNSS_VELOCITY, Sensors.BARO));
        registry.groups().stream()
                .filter(group -> group.startsWith(SENSORS) && group.indexOf('/', SENSORS.length()) < 0)
                .forEach(group -> names.add(group.substring(SENSORS.length())));
        for (String name : names) {
            addSensor(registry, name);
        }
        wheels = new Source(registry, WHEELS);
        standstill = new Source(registry, STANDSTILL);
        aiding.addAll(List.of(wheels, standstill));
        names.addAll(List.of(WHEELS, STANDSTILL));
        refuseStrayModels(registry, names);
        warnOfStrangers(mediator, names);
        warnOfIdleExclusions(mediator, names);
        registry.owner().ifPresent(owner -> {
            for (NavKey key : NavKey.values()) {
                names.forEach(name -> key.declare(owner.blackboard(), name));
            }
        });
    }

    private void addSensor(Registry registry, String name) {
        String channel;
        try (KeyValueStore settings = registry.batchStart(SENSORS + name)) {
            channel = settings.get("channel", String.class).orElse("");
        }
        if (List.of(WHEELS, STANDSTILL, InertialErrors.LABEL).contains(name)) {
            throw new InputException("/" + SENSORS + name
                    + ": that name is taken by the filter itself. Call the sensor something else.");
        }
        try (KeyValueStore status = registry.batchStart(NavKey.CONFIGURED.group(name))) {
            status.set(NavKey.CONFIGURED.key(), !channel.isEmpty());
        }
        if (!channel.isEmpty()) {
            Source source = new Source(registry, name);
            byChannel.put(channel, source);
            if (!name.equals(Sensors.IMU)) {
                aiding.add(source);
            }
        }
    }

    private static void refuseStrayModels(Registry registry, Set<String> names) {
        for (String group : registry.groups()) {
            String name =
                    group.startsWith(MODELS) ? group.substring(MODELS.length()).split("/", -1)[0] : Sensors.IMU;
            if (!names.contains(name)) {
                throw new InputException(
                        "/" + group + ": there is no source '" + name + "' to model." + Names.suggestion(name, names)
                                + " A sensor of your own needs /" + SENSORS + name + "/channel.");
            }
        }
    }

    /** A misspelt source in a mission would otherwise just never be fused. */
    private static void warnOfStrangers(Mediator mediator, Set<String> names) {
        String prefix = NavKey.FUSE.group("");
        mediator.registry().requestNotifyNewGroup(group -> {
            if (group.startsWith(prefix) && !names.contains(group.substring(prefix.length()))) {
                String name = group.substring(prefix.length());
                mediator.log(
                        LoggingLevel.WARN,
                        "The mission commands the source '" + name + "', which has no /" + SENSORS + name + "/channel."
                                + Names.suggestion(name, names));
            }
        });
    }

    /** An operator who misspelt a source would otherwise believe it excluded. */
    private static void warnOfIdleExclusions(Mediator mediator, Set<String> names) {
        Consumer<KeyValueStore> check = operator -> {
            if (operator.get(NavKey.EXCLUDE.key()).orElse(null) instanceof List<?> excluded) {
                for (Object entry : excluded) {
                    Exclusion exclusion = new Exclusion(entry.toString());
                    if (!exclusion.name().isEmpty() && names.stream().noneMatch(exclusion::covers)) {
                        mediator.log(
                                LoggingLevel.WARN,
                                "/operator/exclude: there is no source '" + entry + "'."
                                        + Names.suggestion(exclusion.name(), names) + " The sources are "
                                        + String.join(", ", names) + ".");
                    }
                }
            }
        };
        try (KeyValueStore operator = mediator.registry().batchStart(NavKey.EXCLUDE.group())) {
            check.accept(operator);
            operator.requestNotify(NavKey.EXCLUDE.key(), (group, keys, changed) -> check.accept(changed));
        }
    }

    @Nullable
    Source onChannel(String channel) {
        return byChannel.get(channel);
    }

    /** All but the IMU. */
    List<Source> aiding() {
        return aiding;
    }
}
