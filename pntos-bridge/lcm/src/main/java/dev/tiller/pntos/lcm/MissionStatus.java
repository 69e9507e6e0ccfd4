package dev.tiller.pntos.lcm;

/**
 * How a running mission stands: {@code tiller.status_t} on the wire.
 *
 * @param timeNanos mission time, in the epoch of the sensors' times of validity
 * @param mode the navigation mode, empty before the mission has named one
 * @param reason why that mode was entered
 * @param mission RUNNING, SUCCESS, FAILURE or HALTED
 */
public record MissionStatus(long timeNanos, String mode, String reason, String mission) {
    private static final long FINGERPRINT = 0x550FC8DCDB9BD28DL;

    byte[] encode() {
        return new Encoder(FINGERPRINT)
                .int64(timeNanos)
                .text(mode)
                .text(reason)
                .text(mission)
                .bytes();
    }
}
