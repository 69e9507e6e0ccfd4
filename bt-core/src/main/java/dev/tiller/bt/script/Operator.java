package dev.tiller.bt.script;

/** The operators that make a new value from two. On numbers, each gives a real. */
enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    JOIN(".."),
    AND("&"),
    OR("|"),
    XOR("^");

    /** Keeps a script that doubles a text on every tick from filling the heap. */
    static final int MAX_TEXT_LENGTH = 1_000_000;

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    static Operator of(String symbol) {
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        throw new IllegalArgumentException(symbol);
    }

    /** Leaves the outcome in {@code left}. */
    void apply(Value left, Value right) {
        boolean joins = this == JOIN || (this == PLUS && mayBeText(left) && mayBeText(right));
        if (!joins) {
            requireSuitable(left);
            requireSuitable(right);
        }
        if (left.isUnknown() || right.isUnknown()) {
            left.setUnknown();
        } else if (joins) {
            left.setText(join(left.text(), right.text()));
        } else {
            left.setReal(compute(left, right));
        }
    }

    private static boolean mayBeText(Value operand) {
        return operand.isText() || operand.isUnknown();
    }

    private double compute(Value left, Value right) {
        return switch (this) {
            case PLUS -> left.real() + right.real();
            case MINUS -> left.real() - right.real();
            case TIMES -> left.real() * right.real();
            case DIVIDE -> left.real() / right.real();
            case AND -> (double) (left.integer() & right.integer());
            case OR -> (double) (left.integer() | right.integer());
            case XOR -> (double) (left.integer() ^ right.integer());
            case JOIN -> throw new IllegalStateException("Joining gives text.");
        };
    }

    private void requireSuitable(Value operand) {
        operand.requireNumber(symbol);
        if ((this == AND || this == OR || this == XOR) && !operand.isWhole()) {
            throw new ScriptException(
                    symbol + " needs whole numbers, but got " + operand, "For 'and' and 'or', write && and ||");
        }
    }

    private static String join(String left, String right) {
        if (left.length() + right.length() > MAX_TEXT_LENGTH) {
            throw new ScriptException(
                    "a text grew past " + MAX_TEXT_LENGTH + " characters", "Empty it now and then, or join less");
        }
        return left.concat(right);
    }
}
