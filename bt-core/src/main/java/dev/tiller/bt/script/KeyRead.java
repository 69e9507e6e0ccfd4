package dev.tiller.bt.script;

/** The value of a key. */
record KeyRead(int index) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        script.read(index, result);
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        listener.reads(index, certain);
    }
}
