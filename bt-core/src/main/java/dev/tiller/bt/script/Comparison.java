package dev.tiller.bt.script;

import java.util.List;

/** A chain such as {@code a < b == c}, which stops at its first false link. */
record Comparison(Expression first, List<Link> links) implements Expression {
    /** Numbers this close are equal: the spacing of 32-bit reals at 1, as in BehaviorTree.CPP. */
    private static final double TOLERANCE = 0x1p-23;

    record Link(Relation relation, Expression right, int start, int end) {}

    enum Relation {
        EQUAL,
        UNEQUAL,
        LESS,
        GREATER,
        AT_MOST,
        AT_LEAST;

        static Relation of(String symbol) {
            return switch (symbol) {
                case "==" -> EQUAL;
                case "!=" -> UNEQUAL;
                case "<" -> LESS;
                case ">" -> GREATER;
                case "<=" -> AT_MOST;
                case ">=" -> AT_LEAST;
                default -> throw new IllegalArgumentException(symbol);
            };
        }

        boolean holds(double left, double right) {
            return switch (this) {
                case EQUAL -> same(left, right);
                case UNEQUAL -> !same(left, right);
                case LESS -> left < right;
                case GREATER -> left > right;
                case AT_MOST -> left <= right;
                case AT_LEAST -> left >= right;
            };
        }
    }

    static boolean same(double left, double right) {
        return left == right || Math.abs(left - right) <= TOLERANCE;
    }

    @Override
    public void evaluate(Script script, Value result) {
        first.evaluate(script, result);
        Value right = result.spare();
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            link.right().evaluate(script, right);
            if (!holds(link, result, right, script)) {
                result.setTruth(false);
                return;
            }
            result.set(right);
        }
        result.setTruth(true);
    }

    private static boolean holds(Link link, Value left, Value right, Script script) {
        if (left.isUnknown() || right.isUnknown()) {
            return script.guess(link.start(), link.end());
        }
        if (left.isText() && right.isText()) {
            return link.relation().holds(order(left.text(), right.text()), 0);
        }
        return link.relation().holds(script.number(left), script.number(right));
    }

    /** Code points sort as UTF-8 bytes do; Java's own order of texts does not. */
    private static int order(String left, String right) {
        for (int i = 0; i < left.length() && i < right.length(); i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return left.codePointAt(i) - right.codePointAt(i);
            }
        }
        return left.length() - right.length();
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        first.describe(listener, certain);
        for (int i = 0; i < links.size(); i++) {
            links.get(i).right().describe(listener, certain && i == 0);
        }
    }
}
