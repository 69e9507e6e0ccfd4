package dev.tiller.bt.script;

/** A number or text written in the script. */
record Literal(Value value) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        result.set(value);
    }

    @Override
    public void describe(Listener listener, boolean certain) {}
}
