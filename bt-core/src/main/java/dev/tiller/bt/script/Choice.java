package dev.tiller.bt.script;

/** {@code condition ? ifTrue : ifFalse}. */
record Choice(Clause condition, Expression ifTrue, Expression ifFalse) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        condition.expression().evaluate(script, result);
        if (result.isText() && script.numberIn(result.text()) == null) {
            result.setTruth(!result.text().isEmpty());
        }
        (condition.truthOf(script, result) ? ifTrue : ifFalse).evaluate(script, result);
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        condition.expression().describe(listener, certain);
        ifTrue.describe(listener, false);
        ifFalse.describe(listener, false);
    }
}
