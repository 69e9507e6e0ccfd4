package dev.tiller.bt.script;

/**
 * Decides the tests that scripts and script nodes make on keys from outside the mission, so that every outcome can be
 * explored. Whatever is computed from such a key is unknown too; all else is evaluated as usual.
 */
public interface Oracle {
    /** Whether the key at this absolute path is unknown now. Asked on every read. */
    boolean isUnknown(String path);

    /**
     * Decides one comparison, or the truth of one value, that involves an unknown.
     *
     * @param test the test's text with absolute paths and no spaces outside quotes, such as {@code {/nav/age_s}<2}.
     *     The same question has the same text wherever it is asked.
     */
    boolean decide(String test);

    /**
     * Tells that the mission has assigned to a key. An unknown value cannot be stored, so the key keeps its old one:
     * the oracle should call it unknown until it hears of a known one.
     */
    void assigned(String path, boolean unknown);
}
