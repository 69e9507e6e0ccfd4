package dev.tiller.bt.script;

/** Two operands and an {@link Operator} between them. */
record Arithmetic(Expression left, Operator operator, Expression right) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        left.evaluate(script, result);
        Value other = result.spare();
        right.evaluate(script, other);
        operator.apply(result, other);
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        left.describe(listener, certain);
        right.describe(listener, certain);
    }
}
