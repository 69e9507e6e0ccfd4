package dev.tiller.bt.script;

/** A part of a parsed script. */
interface Expression {
    /** Leaves the value in {@code result}. Further operands go to {@link Value#spare()}, so nothing is allocated. */
    void evaluate(Script script, Value result);

    /** Tells what evaluating would touch, in order. {@code certain} is false in a part that may be passed over. */
    void describe(Listener listener, boolean certain);

    /** Hears of the keys, by their index in the program, and the functions that an expression uses. */
    interface Listener {
        default void reads(int key, boolean certain) {}

        default void assigns(Assignment assignment, boolean certain) {}

        default void calls(Call call) {}
    }
}
