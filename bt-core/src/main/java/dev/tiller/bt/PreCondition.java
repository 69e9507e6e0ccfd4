package dev.tiller.bt;

/** A test that can answer for a node instead of ticking it. They are asked in the order listed here. */
public enum PreCondition {
    /** When true, a node that is not running fails. */
    FAILURE_IF("_failureIf", true, Status.FAILURE),
    /** When true, a node that is not running succeeds. */
    SUCCESS_IF("_successIf", true, Status.SUCCESS),
    /** When true, a node that is not running is skipped. */
    SKIP_IF("_skipIf", true, Status.SKIPPED),
    /** When false, the node is skipped, and halted first if it is running. */
    WHILE("_while", false, Status.SKIPPED);

    final boolean firesOn;
    final Status answer;
    private final String attribute;

    PreCondition(String attribute, boolean firesOn, Status answer) {
        this.attribute = attribute;
        this.firesOn = firesOn;
        this.answer = answer;
    }

    /** Its spelling in a mission file, such as {@code _skipIf}. */
    public String attribute() {
        return attribute;
    }
}
