package dev.tiller.pntos.simulator;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.LogWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A drive with its sensors and their faults. The same scenario always gives the same messages.
 *
 * @param route the true motion
 * @param imu the IMU
 * @param gnss the GNSS receiver
 * @param faults what goes wrong; a later fault sees what an earlier one left
 * @param seed picks the biases and the noise
 */
public record Scenario(Route route, ImuModel imu, GnssModel gnss, List<Fault> faults, long seed) {
    private static final String IMU = "/sensor/imu";
    private static final String POSITION = "/sensor/gnss/position";
    private static final String VELOCITY = "/sensor/gnss/velocity";
    private static final String BAROMETER = "/sensor/baro";
    private static final String TRUTH = "/truth/pva";

    /** Copies the list of faults. */
    public Scenario {
        faults = List.copyOf(faults);
    }

    /** Drives a route with an industrial IMU, a standalone receiver, a barometer, and seed 1. */
    public static Scenario of(Route route, Fault... faults) {
        return new Scenario(route, ImuModel.INDUSTRIAL, GnssModel.STANDALONE, List.of(faults), 1);
    }

    /** Lists the scenarios that {@link #named} knows. */
    public static List<String> names() {
        return Catalogue.names();
    }

    /**
     * Finds a ready-made scenario, such as {@code tunnel}. {@code tunnel:7} is the same with seed 7.
     *
     * @throws InputException if there is none of that name
     */
    public static Scenario named(String name) {
        return Catalogue.find(name);
    }

    /** Returns the same drive with other biases and noise. */
    public Scenario seeded(long seed) {
        return new Scenario(route, imu, gnss, faults, seed);
    }

    /** Returns the same drive with another IMU. */
    public Scenario with(ImuModel imu) {
        return new Scenario(route, imu, gnss, faults, seed);
    }

    /** Returns the same drive with another receiver. */
    public Scenario with(GnssModel gnss) {
        return new Scenario(route, imu, gnss, faults, seed);
    }

    /** The settings, by path, under which a run reads these sensors. A lever arm is left for the user to state. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new TreeMap<>(Map.of(
                "/sensors/imu/channel",
                IMU,
                "/sensors/imu/period_s",
                1 / imu.rateHz(),
                "/sensors/gnss_position/channel",
                POSITION,
                "/sensors/gnss_position/delay_s",
                gnss.delayS(),
                "/sensors/gnss_velocity/channel",
                VELOCITY,
                "/sensors/gnss_velocity/delay_s",
                gnss.delayS(),
                "/sensors/baro/channel",
                BAROMETER,
                "/sensors/baro/pressure_to_height",
                true));
        return Collections.unmodifiableMap(settings);
    }

    /** Hands over every sensor message in order of time, each with its channel as its source. None holds truth. */
    public void play(Consumer<Message> receiver) {
        play(receiver, () -> false);
    }

    /** Writes the messages as an LCM log, with the true solution beside each barometer reading, on {@code /truth/pva}. */
    public void writeLog(Path file) throws IOException {
        try (LogWriter log = new LogWriter(Files.newOutputStream(file))) {
            play(message -> {
                AspnMessage measurement = (AspnMessage) message.payload();
                write(log, message.source(), measurement);
                if (measurement instanceof Barometer) {
                    write(log, TRUTH, route.truthAt(measurement.timeNanos()));
                }
            });
        } catch (UncheckedIOException failed) {
            throw failed.getCause();
        }
    }

    void play(Consumer<Message> receiver, BooleanSupplier stopped) {
        // Each part draws from a generator of its own, so that adding a fault changes no noise.
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Sensor> sensors = List.of(
                new ImuSensor(route, imu, new Random(seeds.nextLong())),
                new GnssSensor(route, gnss, new Random(seeds.nextLong())),
                new BarometerSensor(route, new Random(seeds.nextLong())));
        Consumer<AspnMessage> chain = message -> receiver.accept(new Message(message, channelOf(message)));
        for (int i = faults.size() - 1; i >= 0; i--) {
            chain = faults.get(i).before(chain, new Random(seeds.nextLong()));
        }
        Comparator<Sensor> soonest = Comparator.comparingDouble(Sensor::nextS);
        while (!stopped.getAsBoolean()) {
            Sensor sensor = Collections.min(sensors, soonest);
            if (sensor.nextS() > route.seconds()) {
                return;
            }
            sensor.next().forEach(chain);
        }
    }

    private static void write(LogWriter log, String channel, AspnMessage message) {
        try {
            log.write(message.timeNanos() / 1000, channel, AspnCodec.encode(message));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static String channelOf(AspnMessage message) {
        if (message instanceof Imu) {
            return IMU;
        }
        return message instanceof Position ? POSITION : message instanceof Velocity ? VELOCITY : BAROMETER;
    }
}
