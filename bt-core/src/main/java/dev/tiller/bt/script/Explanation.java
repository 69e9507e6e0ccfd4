package dev.tiller.bt.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Words for a condition's last outcome: the clauses that decided it, each key followed by the value that was read. */
final class Explanation {
    private static final int USUAL_DIGITS = 4;

    private final Script script;
    private final Program program;
    private final int digits;

    private Explanation(Script script, Program program) {
        this.script = script;
        this.program = program;
        this.digits = digitsNeeded();
    }

    /** For example {@code age_s (3.2) < max_age_s (2) is false}. */
    static String of(Script script, Program program) {
        List<String> findings = new ArrayList<>();
        new Explanation(script, program).collect(program.last(), findings);
        return String.join(" and ", findings);
    }

    private void collect(Clause clause, List<String> findings) {
        boolean outcome = script.outcome(clause);
        if (clause.expression() instanceof Logic logic) {
            // A false && is decided by its false sides, a true || by its true ones, the others by both.
            for (Clause side : List.of(logic.left(), logic.right())) {
                if (script.outcome(side) == outcome) {
                    collect(side, findings);
                }
            }
        } else if (clause.expression() instanceof Unary unary && unary.symbol() == '!') {
            collect(unary.operand(), findings);
        } else if (clause.expression() instanceof KeyRead key && script.lastRead(key.index()) != null) {
            findings.add(program.keys().get(key.index()) + " is " + shown(key.index()));
        } else if (outcome && clause.expression() instanceof Comparison) {
            findings.add(quote(clause));
        } else {
            findings.add(quote(clause) + " is " + outcome);
        }
    }

    private String quote(Clause clause) {
        StringBuilder words = new StringBuilder();
        int from = clause.start();
        for (Program.Mention mention : program.mentions()) {
            if (mention.start() >= clause.start() && mention.end() <= clause.end()) {
                words.append(program.code(), from, mention.start())
                        .append(program.keys().get(mention.key()));
                if (script.lastRead(mention.key()) != null) {
                    words.append(" (").append(shown(mention.key())).append(')');
                }
                from = mention.end();
            }
        }
        String text = words.append(program.code(), from, clause.end()).toString();
        return text.indexOf('\n') < 0 ? text : text.replaceAll("\\s+", " ");
    }

    private String shown(int key) {
        Value value = script.lastRead(key);
        return value == null ? "" : value.show(digits);
    }

    /** Few digits, unless a value would then look equal to a limit that it is not equal to. */
    private int digitsNeeded() {
        List<Double> numbers = new ArrayList<>(program.numbers());
        for (int key = 0; key < program.keys().size(); key++) {
            Value value = script.lastRead(key);
            if (value != null && value.isNumber()) {
                numbers.add(value.real());
            }
        }
        int needed = USUAL_DIGITS;
        while (needed < Numbers.ALL_DIGITS && anyLookAlike(numbers, needed)) {
            needed++;
        }
        return needed;
    }

    private static boolean anyLookAlike(List<Double> numbers, int digits) {
        Map<String, Double> seen = new HashMap<>();
        for (double number : numbers) {
            Double other = seen.put(Numbers.rounded(number, digits), number);
            if (other != null && Math.abs(other - number) > 0) {
                return true;
            }
        }
        return false;
    }
}
