package dev.tiller.pntos.api;

import java.util.List;
import java.util.Optional;

/** Makes preprocessors. */
public interface PreprocessorPlugin extends Plugin {
    /** Names the kinds on offer, in the order in which a message should pass through them. */
    List<String> preprocessorIdentifiers();

    /**
     * Makes a preprocessor for one sensor.
     *
     * @param identifier one of {@link #preprocessorIdentifiers}
     * @param configGroup the registry group with the sensor's settings
     * @return empty if those settings do not call for this kind
     */
    Optional<Preprocessor> newPreprocessor(String identifier, String configGroup);
}
