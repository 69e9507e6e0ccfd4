package dev.tiller.bt.script;

/** An expression that may be asked for its truth, with its place in the code so that a reason can quote it. */
record Clause(Expression expression, int index, int start, int end) {
    /** Evaluates the expression and notes the outcome in the script. */
    boolean test(Script script, Value register) {
        expression.evaluate(script, register);
        return truthOf(script, register);
    }

    boolean truthOf(Script script, Value value) {
        boolean outcome = value.isUnknown() ? script.guess(start, end) : script.number(value) != 0;
        script.note(this, outcome);
        return outcome;
    }

    /** As {@link #test}, for the operators that take no text. */
    boolean testNumber(Script script, Value register, String symbol) {
        expression.evaluate(script, register);
        register.requireNumber(symbol);
        return truthOf(script, register);
    }
}
