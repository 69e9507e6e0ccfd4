package dev.tiller.pntos.navigation.models.internal;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.aspn.Vector3;
import java.util.Optional;

/**
 * What one run learnt that helps the next: sensor biases in the platform's frame, and the mounting angles.
 *
 * @param accelBiasMps2 the accelerometers' biases
 * @param accelBiasSigmaMps2 how well each is known
 * @param gyroBiasRadps the gyros' biases
 * @param gyroBiasSigmaRadps how well each is known
 * @param travelYawRad how far right of the platform's forward axis the wheels roll
 * @param travelPitchRad how far below it they roll
 * @param mountingSigmaRad how well each of those is known
 * @param forwardSign 1 if fast driving goes along the forward axis, -1 if against it, 0 if not yet seen
 */
public record Calibration(
        Vector3 accelBiasMps2,
        double accelBiasSigmaMps2,
        Vector3 gyroBiasRadps,
        double gyroBiasSigmaRadps,
        double travelYawRad,
        double travelPitchRad,
        double mountingSigmaRad,
        int forwardSign) {
    /** Where it is kept. */
    public static final String GROUP = "calibration";

    /** The share of a switch-on bias that is taken to change from one switch-on to the next. */
    private static final double BIAS_CHANGE = 0.2;

    /** Load and tyre pressure move the mounting angles by about this. */
    private static final double MOUNTING_CHANGE_RAD = Math.toRadians(0.5);

    /** The best prior: what was saved for this IMU, allowing for change since, or else the configured ignorance. */
    public static Calibration prior(Registry registry) {
        ImuErrors imu = Settings.read(registry, ImuErrors.GROUP, ImuErrors.class);
        double mountingRad = Math.toRadians(
                Settings.read(registry, WheelModel.GROUP, WheelModel.class).mountingSigmaDeg());
        Saved saved = Settings.read(registry, GROUP, Saved.class);
        Calibration unknown = new Calibration(
                Vector3.ZERO, imu.accelBiasMps2(), Vector3.ZERO, imu.gyroBiasRadps(), 0, 0, mountingRad, 0);
        if (!isSaved(registry)) {
            return unknown;
        }
        RealArray sigmas = saved.sigmas().orElse(RealArray.of(imu.accelBiasMps2(), imu.gyroBiasRadps(), mountingRad));
        RealArray travel = saved.travelRad().orElse(RealArray.of(0, 0));
        return new Calibration(
                vector(saved.accelBiasMps2()),
                Math.hypot(sigmas.get(0), BIAS_CHANGE * imu.accelBiasMps2()),
                vector(saved.gyroBiasRadps()),
                Math.hypot(sigmas.get(1), BIAS_CHANGE * imu.gyroBiasRadps()),
                travel.get(0),
                travel.get(1),
                Math.min(mountingRad, Math.hypot(sigmas.get(2), MOUNTING_CHANGE_RAD)),
                saved.forwardSign().orElse(0));
    }

    /** Whether the registry holds a calibration of the IMU that is in use. */
    public static boolean isSaved(Registry registry) {
        return Settings.read(registry, GROUP, Saved.class).imuChannel().equals(Optional.of(imuChannel(registry)));
    }

    /** Stores it in one batch, permanently if the run has a state folder. */
    public void save(Registry registry) {
        String channel = imuChannel(registry);
        try (KeyValueStore store = registry.batchStart(GROUP)) {
            store.setPermanent(true);
            store.set("imu_channel", channel);
            store.set("accel_bias_mps2", accelBiasMps2.toArray());
            store.set("gyro_bias_radps", gyroBiasRadps.toArray());
            store.set("travel_rad", new double[] {travelYawRad, travelPitchRad});
            store.set("forward_sign", forwardSign);
            store.set("sigmas", new double[] {accelBiasSigmaMps2, gyroBiasSigmaRadps, mountingSigmaRad});
        }
    }

    private static String imuChannel(Registry registry) {
        try (KeyValueStore store = registry.batchStart("sensors/imu")) {
            return store.get("channel", String.class).orElse("");
        }
    }

    private static Vector3 vector(Optional<RealArray> saved) {
        return saved.map(values -> Vector3.of(values.toArray(), 0)).orElse(Vector3.ZERO);
    }

    /** The stored form. */
    public record Saved(
            @Setting(description = "The IMU that was calibrated; with any other, the calibration is ignored.")
            Optional<String> imuChannel,

            @Setting(description = "Accelerometer biases in the platform's frame.", unit = "m/s²", length = 3)
            Optional<RealArray> accelBiasMps2,

            @Setting(description = "Gyro biases in the platform's frame.", unit = "rad/s", length = 3)
            Optional<RealArray> gyroBiasRadps,

            @Setting(
                    description = "How far right of and below the forward axis the wheels roll.",
                    unit = "rad",
                    length = 2)
            Optional<RealArray> travelRad,

            @Setting(description = "Sigmas of those three, each in its own unit.", length = 3, min = 0)
            Optional<RealArray> sigmas,

            @Setting(
                    description = "1 if fast driving goes along the forward axis, -1 if against it, 0 if not yet seen.",
                    min = -1,
                    max = 1)
            Optional<Integer> forwardSign) {}
}
