package dev.tiller.bt.script;

/** {@code &&} or {@code ||}. Both sides are always evaluated, as in BehaviorTree.CPP. */
record Logic(Clause left, boolean isAnd, Clause right) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        String symbol = isAnd ? "&&" : "||";
        boolean first = left.testNumber(script, result, symbol);
        boolean second = right.testNumber(script, result, symbol);
        result.setTruth(isAnd ? first && second : first || second);
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        left.expression().describe(listener, certain);
        right.expression().describe(listener, certain);
    }
}
