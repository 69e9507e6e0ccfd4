package dev.tiller.bt;

/** A moment at the end of a node's run at which an action can be attached. None comes after SKIPPED. */
public enum PostCondition {
    /** After SUCCESS. */
    ON_SUCCESS("_onSuccess"),
    /** After FAILURE. */
    ON_FAILURE("_onFailure"),
    /** After either of those. */
    POST("_post"),
    /** After the node and its children were halted. */
    ON_HALTED("_onHalted");

    private final String attribute;

    PostCondition(String attribute) {
        this.attribute = attribute;
    }

    /** Its spelling in a mission file, such as {@code _onSuccess}. */
    public String attribute() {
        return attribute;
    }
}
