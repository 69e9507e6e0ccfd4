package dev.tiller.pntos.api;

/** A place where log lines go: a terminal, a file, a network. */
public interface LoggingPlugin extends Plugin {
    /**
     * Takes one line.
     *
     * @param sourceType the class of the plugin that wrote it
     * @param sourceIdentifier that plugin's identifier
     * @param level how much it matters
     * @param message the words
     */
    void log(Class<? extends Plugin> sourceType, String sourceIdentifier, LoggingLevel level, String message);
}
