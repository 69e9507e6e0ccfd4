package dev.tiller.bt.script;

import java.util.List;

/** Steps through a script one token at a time. */
final class Lexer {
    enum Token {
        INTEGER,
        REAL,
        TEXT,
        NAME,
        /** A key in braces, which may hold any character: {@code {/nav/mode}}. */
        PATH,
        SYMBOL,
        END
    }

    // Longer symbols come first, so that := is not read as : and =.
    private static final List<String> SYMBOLS = List.of(
            "..", "&&", "||", "==", "!=", "<=", ">=", ":=", "+=", "-=", "*=", "/=", "+", "-", "*", "/", "&", "|", "^",
            "~", "!", "<", ">", "=", "?", ":", "(", ")", ";");

    private final String code;
    private Token token = Token.END;
    private String text = "";
    private int start;
    private int end;
    private int previousEnd;

    Lexer(String code) {
        this.code = code;
        advance();
    }

    Token token() {
        return token;
    }

    /** The token's characters, without the quotes or braces around them. */
    String text() {
        return text;
    }

    int start() {
        return start;
    }

    int previousEnd() {
        return previousEnd;
    }

    /** The current symbol, or the empty text if the token is of another sort. */
    String symbol() {
        return token == Token.SYMBOL ? text : "";
    }

    boolean accept(String symbol) {
        boolean found = symbol().equals(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() {
        previousEnd = end;
        while (end < code.length() && (Character.isWhitespace(at(end)) || Character.isSpaceChar(at(end)))) {
            end++;
        }
        start = end;
        char first = at(start);
        if (start == code.length()) {
            finish(Token.END);
        } else if (first == '\'') {
            enclosed(Token.TEXT, '\'');
        } else if (first == '{') {
            enclosed(Token.PATH, '}');
        } else if (isDigit(first)) {
            number();
        } else if (startsName(first) || (first == '@' && startsName(at(start + 1)))) {
            name();
        } else {
            symbolToken();
        }
    }

    /** A fault at the current token. */
    ScriptException fault(String problem, String remedy) {
        return new ScriptException(problem + " at column " + (start + 1), remedy);
    }

    private void enclosed(Token kind, char closer) {
        int close = code.indexOf(closer, start + 1);
        if (close < 0) {
            throw fault("nothing closes the " + at(start), "Add the closing " + closer);
        }
        token = kind;
        text = code.substring(start + 1, close);
        end = close + 1;
    }

    private void name() {
        end++;
        while (continuesName(at(end)) || (at(end) == '.' && startsName(at(end + 1)))) {
            end++;
        }
        finish(Token.NAME);
    }

    private void number() {
        Token kind = Token.INTEGER;
        if (at(end) == '0' && (at(end + 1) == 'x' || at(end + 1) == 'X') && isHexDigit(at(end + 2))) {
            end += 2;
            while (isHexDigit(at(end))) {
                end++;
            }
        } else {
            skipDigits();
            if (at(end) == '.' && isDigit(at(end + 1))) {
                kind = Token.REAL;
                end++;
                skipDigits();
            }
            int exponentDigit = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
            if ((at(end) == 'e' || at(end) == 'E') && isDigit(at(exponentDigit))) {
                kind = Token.REAL;
                end = exponentDigit;
                skipDigits();
            }
        }
        if (continuesName(at(end)) || (at(end) == '.' && at(end + 1) != '.')) {
            throw fault(
                    "the number runs into '" + at(end) + "'", "Write a number as 7, 0x1F, 2.5 or 1e2, with no unit");
        }
        finish(kind);
    }

    private void symbolToken() {
        for (String symbol : SYMBOLS) {
            if (code.startsWith(symbol, start)) {
                token = Token.SYMBOL;
                text = symbol;
                end += symbol.length();
                return;
            }
        }
        String remedy = switch (at(start)) {
            case ',' -> "Write decimals with a point, and put ; between statements";
            case '.' -> "Put a digit before the decimal point, as in 0.5";
            case '"', '\u2018', '\u2019', '\u201c', '\u201d' -> "Put text between plain single quotes";
            default -> "Remove it, or put it inside 'text' or a {key}";
        };
        throw fault("'" + Character.toString(code.codePointAt(start)) + "' has no meaning", remedy);
    }

    private void finish(Token kind) {
        token = kind;
        text = code.substring(start, end);
    }

    private void skipDigits() {
        while (isDigit(at(end))) {
            end++;
        }
    }

    private char at(int index) {
        return index < code.length() ? code.charAt(index) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isHexDigit(char c) {
        return c < 128 && Character.digit(c, 16) >= 0;
    }

    private static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_';
    }

    private static boolean continuesName(char c) {
        return startsName(c) || isDigit(c);
    }
}
