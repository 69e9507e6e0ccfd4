package dev.tiller.bt.script;

/** A question that the program around the script answers, such as {@code running('coast')}. */
record Call(String function, String argument) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        result.setTruth(script.answer(this));
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        listener.calls(this);
    }
}
