package dev.tiller.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code T}, seconds since a run's first message, exactly: 0.3 must not fall just short of the tick at 0.3 s. */
final class SecondsConverter implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        String number = text.strip().replaceFirst("\\s*s$", "");
        if (!number.matches("\\d{1,9}(\\.\\d*)?([eE][-+]?\\d)?|\\.\\d+")) {
            throw new TypeConversionException("'" + text + "' is not a time. Give seconds, such as 720 or 12.5.");
        }
        BigDecimal nanos = new BigDecimal(number).movePointRight(9).setScale(0, RoundingMode.HALF_UP);
        return Duration.ofNanos(nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact());
    }
}
