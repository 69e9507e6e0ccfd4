package dev.tiller.pntos.runtime.orchestration.internal;

import java.util.Locale;

/** One entry of {@link NavKey#EXCLUDE}, without regard to case or to the space around it. */
public record Exclusion(String name) {
    public Exclusion {
        name = name.strip().toLowerCase(Locale.ROOT);
    }

    /** A name covers the sources that begin with it and an underscore, so {@code gnss} is position and velocity. */
    public boolean covers(String source) {
        return source.regionMatches(true, 0, name, 0, name.length())
                && (source.length() == name.length() || source.charAt(name.length()) == '_');
    }
}
