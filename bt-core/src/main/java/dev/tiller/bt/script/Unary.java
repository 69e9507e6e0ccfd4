package dev.tiller.bt.script;

/** {@code -x}, {@code ~x} or {@code !x}. */
record Unary(char symbol, Clause operand) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        if (symbol == '!') {
            result.setTruth(!operand.testNumber(script, result, "!"));
            return;
        }
        operand.expression().evaluate(script, result);
        result.requireNumber(symbol == '-' ? "-" : "~");
        if (!result.isUnknown()) {
            result.setReal(symbol == '-' ? -result.real() : (double) ~(long) result.real());
        }
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        operand.expression().describe(listener, certain);
    }
}
