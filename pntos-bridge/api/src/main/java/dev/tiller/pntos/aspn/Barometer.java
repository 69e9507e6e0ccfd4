package dev.tiller.pntos.aspn;

/**
 * ASPN's {@code measurement_barometer}.
 *
 * @param header where it comes from
 * @param timeNanos when it held
 * @param pressurePa static air pressure
 * @param variancePa2 the variance of its error
 */
public record Barometer(Header header, long timeNanos, double pressurePa, double variancePa2) implements AspnMessage {
    @Override
    public Barometer withTime(long timeNanos) {
        return new Barometer(header, timeNanos, pressurePa, variancePa2);
    }
}
