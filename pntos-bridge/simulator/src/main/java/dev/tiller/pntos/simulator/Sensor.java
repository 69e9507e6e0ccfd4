package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Vector3;
import java.util.List;
import java.util.Random;

/** A simulated device that reports at a fixed rate, with noise of its own. */
abstract class Sensor {
    private final double rateHz;
    private final Random random;
    private int count = 1;

    Sensor(double rateHz, Random random) {
        this.rateHz = rateHz;
        this.random = random;
    }

    static void requireRate(double rateHz) {
        if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
            throw new IllegalArgumentException("A sensor's rate must be above 0 Hz, but is " + rateHz + ".");
        }
    }

    /** Makes the messages of one instant. */
    abstract List<AspnMessage> measure(Header header, double timeS);

    final double nextS() {
        return count / rateHz;
    }

    final List<AspnMessage> next() {
        List<AspnMessage> messages = measure(new Header(0, 0, 0, count), nextS());
        count++;
        return messages;
    }

    final double gaussian(double sigma) {
        return random.nextGaussian() * sigma;
    }

    final Vector3 noise(double sigma) {
        return new Vector3(gaussian(sigma), gaussian(sigma), gaussian(sigma));
    }
}
