package dev.tiller.pntos.runtime.controller;

import java.util.Locale;

/** Why a sensor's message went no further. Each is counted in {@code /input/NAME/} under its lower-case name. */
enum Refusal {
    DOUBLED("it repeats the time of an earlier one"),
    LATE("it is older than one that came before it"),
    NOT_FINITE("it holds NaN, an infinity or an impossible value"),
    FUTURE("it is dated far from those around it"),
    FAILED("a plugin failed on it");

    final String because;
    final String key = name().toLowerCase(Locale.ROOT);

    Refusal(String because) {
        this.because = because;
    }
}
