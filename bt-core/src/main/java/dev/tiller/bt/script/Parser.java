package dev.tiller.bt.script;

import dev.tiller.bt.script.Lexer.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a script into expressions by precedence climbing. */
final class Parser {
    static final int MAX_DEPTH = 200;
    static final int MAX_LENGTH = 100_000;

    private static final int ASSIGNMENT = 1;
    private static final int CHOICE = 2;
    private static final int OR = 3;
    private static final int AND = 4;
    private static final int COMPARISON = 5;
    private static final int UNARY = 10;

    private final String code;
    private final Lexer lexer;
    private final Map<String, Long> enumerations;
    private final Set<String> functions;
    private final Map<String, Integer> keys = new LinkedHashMap<>();
    private final List<Program.Mention> mentions = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();
    private int clauses;
    private int nesting;
    // Height of the expression parsed last. A chain like 1+1+1 grows it without the parser recursing.
    private int height;

    private Parser(String code, Map<String, Long> enumerations, Set<String> functions) {
        this.code = code;
        this.lexer = new Lexer(code);
        this.enumerations = enumerations;
        this.functions = functions;
    }

    static Program parse(String code, Map<String, Long> enumerations, Set<String> functions) {
        try {
            if (code.length() > MAX_LENGTH) {
                throw new ScriptException("there are more than " + MAX_LENGTH + " characters", "Split the script");
            }
            return new Parser(code, enumerations, functions).program();
        } catch (ScriptException fault) {
            throw fault.in(code);
        }
    }

    private Program program() {
        List<Clause> statements = new ArrayList<>();
        do {
            statements.add(clause(ASSIGNMENT));
            if (lexer.token() != Token.END && !lexer.symbol().equals(";")) {
                throw lexer.fault(
                        "'" + ScriptException.shortened(lexer.text()) + "' is not expected",
                        "Put an operator between values (&& and || for and and or), and ; between statements");
            }
            while (lexer.symbol().equals(";")) {
                lexer.advance();
            }
        } while (lexer.token() != Token.END);
        return new Program(code, statements, List.copyOf(keys.keySet()), mentions, numbers, clauses);
    }

    private Clause clause(int loosest) {
        int start = lexer.start();
        return clauseFrom(start, expression(loosest));
    }

    private Clause clauseFrom(int start, Expression expression) {
        return new Clause(expression, clauses++, start, lexer.previousEnd());
    }

    private Expression expression(int loosest) {
        requireShallow(++nesting);
        int start = lexer.start();
        Expression left = operand();
        for (int level = level(lexer.symbol()); level >= loosest; level = level(lexer.symbol())) {
            int leftHeight = height;
            left = switch (level) {
                case ASSIGNMENT -> assignment(left);
                case CHOICE -> choice(clauseFrom(start, left));
                case OR, AND -> logic(clauseFrom(start, left), level);
                case COMPARISON -> comparison(left, start);
                default -> new Arithmetic(left, Operator.of(take()), expression(level + 1));
            };
            height = Math.max(leftHeight, height) + 1;
            requireShallow(height);
        }
        nesting--;
        return left;
    }

    private static int level(String symbol) {
        return switch (symbol) {
            case ":=", "=", "+=", "-=", "*=", "/=" -> ASSIGNMENT;
            case "?" -> CHOICE;
            case "||" -> OR;
            case "&&" -> AND;
            case "==", "!=", "<", ">", "<=", ">=" -> COMPARISON;
            case "|", "^" -> COMPARISON + 1;
            case "&" -> COMPARISON + 2;
            case "+", "-", ".." -> COMPARISON + 3;
            case "*", "/" -> COMPARISON + 4;
            default -> 0;
        };
    }

    private Expression assignment(Expression target) {
        if (!(target instanceof KeyRead key)) {
            throw lexer.fault("only a key can stand left of " + lexer.symbol(), "Use == to compare");
        }
        String symbol = take();
        Operator operator = symbol.equals(":=") || symbol.equals("=") ? null : Operator.of(symbol.substring(0, 1));
        return new Assignment(key.index(), symbol.equals(":="), operator, expression(ASSIGNMENT));
    }

    private Expression choice(Clause condition) {
        lexer.advance();
        Expression ifTrue = expression(ASSIGNMENT);
        int trueHeight = height;
        expect(":", "Write condition ? value : other");
        Expression ifFalse = expression(CHOICE);
        height = Math.max(height, trueHeight);
        return new Choice(condition, ifTrue, ifFalse);
    }

    private Expression logic(Clause left, int level) {
        lexer.advance();
        return new Logic(left, level == AND, clause(level + 1));
    }

    private Expression comparison(Expression first, int start) {
        List<Comparison.Link> links = new ArrayList<>();
        int tallest = 0;
        int leftStart = start;
        while (level(lexer.symbol()) == COMPARISON) {
            Comparison.Relation relation = Comparison.Relation.of(take());
            int rightStart = lexer.start();
            Expression right = expression(COMPARISON + 1);
            links.add(new Comparison.Link(relation, right, leftStart, lexer.previousEnd()));
            leftStart = rightStart;
            tallest = Math.max(tallest, height);
        }
        height = tallest;
        return new Comparison(first, links);
    }

    private Expression operand() {
        height = 1;
        int start = lexer.start();
        return switch (lexer.token()) {
            case INTEGER -> integer();
            case REAL -> real(Double.parseDouble(take()));
            case TEXT -> new Literal(new Value().setText(take()));
            case PATH -> key(take().strip(), start);
            case NAME -> name(take(), start);
            case SYMBOL, END -> prefixed();
        };
    }

    private Expression prefixed() {
        if (lexer.accept("(")) {
            Expression inner = expression(ASSIGNMENT);
            expect(")", "Close the bracket");
            return inner;
        }
        String symbol = lexer.symbol();
        if (!symbol.equals("-") && !symbol.equals("~") && !symbol.equals("!")) {
            throw lexer.fault(
                    "a value is missing",
                    symbol.equals("/") ? "Put an absolute path in braces: {/a/b}" : "Add a number, a 'text' or a key");
        }
        lexer.advance();
        Expression result = new Unary(symbol.charAt(0), clause(UNARY));
        height++;
        return result;
    }

    private Expression integer() {
        String digits = lexer.text();
        boolean hex = digits.startsWith("0x") || digits.startsWith("0X");
        try {
            long value = hex ? Long.parseLong(digits.substring(2), 16) : Long.parseLong(digits);
            lexer.advance();
            numbers.add((double) value);
            return new Literal(new Value().setInteger(value));
        } catch (NumberFormatException tooLarge) {
            throw lexer.fault("the integer does not fit in 64 bits", "Write it as a real, such as 1e20");
        }
    }

    private Expression real(double value) {
        numbers.add(value);
        return new Literal(new Value().setReal(value));
    }

    private Expression name(String name, int start) {
        if (name.equals("true") || name.equals("false")) {
            return real(name.equals("true") ? 1 : 0);
        }
        if (lexer.symbol().equals("(")) {
            return call(name);
        }
        Long enumerated = enumerations.get(name);
        return enumerated != null ? real(enumerated.doubleValue()) : key(name, start);
    }

    private Expression call(String function) {
        if (!functions.contains(function)) {
            throw lexer.fault("there is no function '" + function + "'", "Use operators, or a leaf written in Java");
        }
        lexer.advance();
        if (lexer.token() != Token.TEXT) {
            throw lexer.fault("text is missing", "Write " + function + "('name')");
        }
        String argument = take();
        expect(")", "Close the bracket");
        return new Call(function, argument);
    }

    private Expression key(String name, int start) {
        if (name.isEmpty()) {
            throw new ScriptException("the braces at column " + (start + 1) + " are empty", "Name a key in them");
        }
        keys.putIfAbsent(name, keys.size());
        int index = keys.getOrDefault(name, 0);
        mentions.add(new Program.Mention(index, start, lexer.previousEnd()));
        return new KeyRead(index);
    }

    private String take() {
        String text = lexer.text();
        lexer.advance();
        return text;
    }

    private void expect(String symbol, String remedy) {
        if (!lexer.accept(symbol)) {
            throw lexer.fault("'" + symbol + "' is missing", remedy);
        }
    }

    private void requireShallow(int depth) {
        if (depth > MAX_DEPTH) {
            throw lexer.fault("operators are nested more than " + MAX_DEPTH + " deep", "Split it into statements");
        }
    }
}
