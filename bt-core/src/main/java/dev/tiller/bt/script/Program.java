package dev.tiller.bt.script;

import java.util.List;

/**
 * A parsed script. It is tied to no blackboard and never changes, so every instance of a subtree shares it.
 *
 * @param keys the names as written; expressions refer to them by index
 * @param mentions where the keys stand in the code, left to right
 * @param numbers the numbers written in the code
 */
record Program(
        String code,
        List<Clause> statements,
        List<String> keys,
        List<Mention> mentions,
        List<Double> numbers,
        int clauseCount) {
    record Mention(int key, int start, int end) {}

    /** The statement that gives the script its value. */
    Clause last() {
        return statements.get(statements.size() - 1);
    }

    void describe(Expression.Listener listener) {
        for (Clause statement : statements) {
            statement.expression().describe(listener, true);
        }
    }
}
