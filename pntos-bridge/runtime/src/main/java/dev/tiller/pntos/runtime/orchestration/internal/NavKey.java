package dev.tiller.pntos.runtime.orchestration.internal;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyPath;
import java.util.List;

/** Every key of navigation. {@code NAME} in a path stands for a source, such as {@code gnss_position}. */
public enum NavKey {
    CONFIGURED(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/configured",
            Boolean.class,
            "",
            "Whether the sensor has a channel. Unset counts as true."),
    MESSAGES(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/messages",
            Long.class,
            "",
            "Messages so far. The age of this key is the sensor's age, and its growth the rate."),
    UNCHANGED(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/unchanged_s",
            Double.class,
            "s",
            "How long the sensor has repeated one value, rests not counted."),
    CLAIMED(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/claimed_sigma_m",
            Double.class,
            "m",
            "The horizontal accuracy that a position claims."),
    INNOVATION_M(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/innovation_m",
            Double.class,
            "m",
            "How far a position or height is from the solution, fused or not."),
    INNOVATION_MPS(
            Writer.ORCHESTRATION, "/nav/sources/NAME/innovation_mps", Double.class, "m/s", "The same for a velocity."),
    INNOVATION_SIGMAS(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/innovation_sigmas",
            Double.class,
            "sigma",
            "The same against what the filter expects: the Mahalanobis distance."),
    JUMP(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/jump_m",
            Double.class,
            "m",
            "How far the innovation moved since the last position; written only while positions are not fused."),
    FUSED(
            Writer.ORCHESTRATION,
            "/nav/sources/NAME/fused",
            Boolean.class,
            "",
            "Whether the latest measurement went into the solution."),
    SHAKE(
            Writer.ORCHESTRATION,
            "/nav/sources/standstill/shake_mps2",
            Double.class,
            "m/s²",
            "Spread of the specific force over the last second, below 5 Hz."),
    TURN_SHAKE(
            Writer.ORCHESTRATION,
            "/nav/sources/standstill/turn_shake_radps",
            Double.class,
            "rad/s",
            "The same of the turn rate."),
    TILT_SIGMA(
            Writer.ORCHESTRATION,
            "/nav/alignment/tilt_sigma_deg",
            Double.class,
            "deg",
            "How well alignment knows roll and pitch; 180 if not at all, unset while the inertial runs."),
    HEADING_SIGMA(
            Writer.ORCHESTRATION,
            "/nav/alignment/heading_sigma_deg",
            Double.class,
            "deg",
            "How well alignment knows heading; 180 if not at all, unset while the inertial runs."),
    RUNNING(
            Writer.ORCHESTRATION,
            "/nav/inertial/running",
            Boolean.class,
            "",
            "Whether the solution comes from the inertial."),
    STOPPED_BECAUSE(
            Writer.ORCHESTRATION,
            "/nav/inertial/stopped_because",
            String.class,
            "",
            "Why the inertial could not go on."),
    LATITUDE(
            Writer.ORCHESTRATION,
            "/nav/solution/latitude_deg",
            Double.class,
            "deg",
            "The solution on WGS 84, once a second."),
    LONGITUDE(Writer.ORCHESTRATION, "/nav/solution/longitude_deg", Double.class, "deg", "Positive east."),
    HEIGHT(Writer.ORCHESTRATION, "/nav/solution/height_m", Double.class, "m", "Above the ellipsoid."),
    SPEED(Writer.ORCHESTRATION, "/nav/solution/speed_mps", Double.class, "m/s", "Horizontal speed."),
    HEADING(
            Writer.ORCHESTRATION,
            "/nav/solution/heading_deg",
            Double.class,
            "deg",
            "Clockwise from true north; not written while it is unknown."),
    HORIZONTAL_SIGMA(
            Writer.ORCHESTRATION,
            "/nav/solution/horizontal_sigma_m",
            Double.class,
            "m",
            "Root of the north and east variances."),
    RESET_COUNT(
            Writer.ORCHESTRATION,
            "/nav/solution/reset_count",
            Long.class,
            "",
            "Resets and realignments so far, in one batch with the first new solution."),
    RESET_SIZE(
            Writer.ORCHESTRATION,
            "/nav/solution/reset_size_m",
            Double.class,
            "m",
            "How far the latest one moved the solution."),
    RESET_CAUSE(Writer.ORCHESTRATION, "/nav/solution/reset_cause", String.class, "", "Why it was made."),

    ON(
            Writer.MISSION,
            "/nav/commands/NAME/on",
            Boolean.class,
            "",
            "Read the sensor and measure its innovations. Each retry writes it again."),
    FUSE(Writer.MISSION, "/nav/commands/NAME/fuse", Boolean.class, "", "Let the source into the solution."),
    GATE(
            Writer.MISSION,
            "/nav/commands/NAME/gate_sigmas",
            Double.class,
            "sigma",
            "Leave out any single measurement with a larger innovation."),
    RESET(
            Writer.MISSION,
            "/nav/commands/NAME/reset",
            String.class,
            "",
            "Each write believes the source's next measurement: a position moves the solution, any other the source's own offset. The text is the cause."),
    MAX_SHAKE(
            Writer.MISSION,
            "/nav/commands/standstill/max_shake_mps2",
            Double.class,
            "m/s²",
            "No standstill above this shake."),
    MAX_TURN_SHAKE(
            Writer.MISSION,
            "/nav/commands/standstill/max_turn_shake_radps",
            Double.class,
            "rad/s",
            "No standstill above this turn shake."),
    MAX_ACCELERATION(
            Writer.MISSION,
            "/nav/commands/standstill/max_acceleration_mps2",
            Double.class,
            "m/s²",
            "No standstill above this horizontal acceleration."),
    MAX_SPEED(
            Writer.MISSION,
            "/nav/commands/standstill/max_speed_mps",
            Double.class,
            "m/s",
            "No standstill above this estimated speed."),
    RUN_INERTIAL(
            Writer.MISSION,
            "/nav/commands/inertial",
            Boolean.class,
            "",
            "True starts the inertial from the present alignment; false drops it and aligns anew."),
    DIVERGED(
            Writer.MISSION,
            "/nav/commands/diverged",
            String.class,
            "",
            "Each write gives the solution up: the next position is believed. The text is the cause."),
    SAVE_CALIBRATION(
            Writer.MISSION,
            "/nav/commands/save_calibration",
            Boolean.class,
            "",
            "Each write saves the biases and mounting angles."),
    HEALTHY(Writer.MISSION, "/nav/health/NAME/healthy", Boolean.class, "", "Whether the sensor passes its checks."),
    HEALTH_REASON(Writer.MISSION, "/nav/health/NAME/reason", String.class, "", "The check that decided it."),
    TRUSTED(
            Writer.MISSION,
            "/nav/trust/NAME/trusted",
            Boolean.class,
            "",
            "Whether the source is healthy and has agreed with the solution."),
    TRUST_REASON(Writer.MISSION, "/nav/trust/NAME/reason", String.class, "", "Why, or why not."),
    INERTIAL_REASON(
            Writer.MISSION,
            "/nav/inertial/reason",
            String.class,
            "",
            "What alignment waits for, or why the inertial started or stopped."),

    MODE(Writer.MISSION, "/nav/mode", String.class, "", "The navigation mode."),
    MODE_REASON(Writer.MISSION, "/nav/mode_reason", String.class, "", "Why, in plain words."),

    EXCLUDE(Writer.OPERATOR, "/operator/exclude", List.class, "", "Sources to keep out of the solution."),
    FORCE_MODE(
            Writer.OPERATOR,
            "/operator/mode",
            String.class,
            "",
            "A mode to force; empty or auto leaves the choice to the mission."),
    REALIGN(
            Writer.OPERATOR,
            "/operator/realign",
            Boolean.class,
            "",
            "Each write of true drops the inertial and aligns anew."),
    PAUSE(
            Writer.OPERATOR,
            "/operator/pause",
            Boolean.class,
            "",
            "While true the mission decides nothing, and navigation goes on as last commanded.");

    /** Whose key it is. */
    public enum Writer {
        ORCHESTRATION,
        MISSION,
        OPERATOR
    }

    /** The sigma of an angle that is not known at all. */
    public static final double UNKNOWN_DEG = 180;

    private static final String PLACEHOLDER = "NAME";

    private final Writer writer;
    private final String group;
    private final String key;
    private final Class<?> type;
    private final String unit;
    private final String description;

    NavKey(Writer writer, String path, Class<?> type, String unit, String description) {
        this.writer = writer;
        this.group = path.substring(1, path.lastIndexOf('/'));
        this.key = path.substring(path.lastIndexOf('/') + 1);
        this.type = type;
        this.unit = unit;
        this.description = description;
    }

    public Writer writer() {
        return writer;
    }

    /** The registry group, for a key that belongs to no source. */
    public String group() {
        return group;
    }

    /** The registry group for one source. */
    public String group(String source) {
        return group.replace(PLACEHOLDER, source);
    }

    /** The name within the group. */
    public String key() {
        return key;
    }

    /** The typed key for one source; any name will do for a key that belongs to none. */
    public Key<?> of(String source) {
        String path = new KeyPath(group(source), key).toString();
        return type == List.class ? Key.textList(path) : Key.of(path, type);
    }

    /** Tells a blackboard who, outside the mission, writes or reads the key, so that checks and recordings know it. */
    public void declare(Blackboard board, String source) {
        boolean command = group.startsWith(RUN_INERTIAL.group);
        String party = command || writer == Writer.ORCHESTRATION ? "orchestration" : "operator";
        board.declare(party, of(source), writer == Writer.MISSION ? Access.READ : Access.WRITE, unit, description);
    }

    public String unit() {
        return unit;
    }

    public String description() {
        return description;
    }
}
