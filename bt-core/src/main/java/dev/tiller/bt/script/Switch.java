package dev.tiller.bt.script;

import dev.tiller.bt.Control;
import dev.tiller.bt.Port;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Switch2} to {@code Switch6}: ticks the child of the first case that equals a variable, else the last. */
final class Switch extends Control {
    private final Scripting scripting;
    private final int cases;
    // The cases in order, and then the variable.
    private Operand[] operands = {};
    // What each operand's text last meant as a number, so that a steady tick parses nothing.
    private final String[] parsedTexts;
    private final double[] parsedNumbers;
    private int chosen;

    Switch(Scripting scripting, int cases) {
        super(cases + 1, cases + 1);
        this.scripting = scripting;
        this.cases = cases;
        parsedTexts = new String[cases + 1];
        parsedNumbers = new double[cases + 1];
        Arrays.fill(parsedTexts, "");
        Arrays.fill(parsedNumbers, Double.NaN);
        declare(Ports.required("variable", Object.class, "The value to look up. A key with no value takes no case."));
        for (int i = 1; i <= cases; i++) {
            declare(new Port("case_" + i, Port.Direction.INPUT, Object.class, "Chooses child " + i + ".", null, false));
        }
    }

    @Override
    protected void wire(Wiring wiring) {
        operands = new Operand[cases + 1];
        for (int i = 0; i <= cases; i++) {
            String port = i == cases ? "variable" : "case_" + (i + 1);
            operands[i] = new Operand(port, attribute(port), wiring, scripting);
        }
    }

    @Override
    protected Status update(Tick tick) {
        Value variable = operands[cases].read();
        chosen = variable == null ? cases : 0;
        while (variable != null && chosen < cases && !matches(variable, operands[chosen].read())) {
            chosen++;
        }
        haltOthers(chosen, tick);
        return tickChild(chosen, tick);
    }

    private boolean matches(Value variable, @Nullable Value option) {
        if (option == null) {
            return false;
        }
        if (variable.isUnknown() || option.isUnknown()) {
            return Objects.requireNonNull(scripting.oracle()).decide(operands[cases] + "==" + operands[chosen]);
        }
        if (variable.isText() && option.isText() && sameText(variable.text(), option.text())) {
            return true;
        }
        if (variable.type() == Value.Type.BOOLEAN && option.isText()) {
            Boolean truth = Numbers.parseBoolean(option.text());
            if (truth != null) {
                return truth == (variable.integer() == 1);
            }
        }
        double wanted = number(option, chosen);
        if (Double.isNaN(wanted)) {
            return false;
        }
        double actual = number(variable, cases);
        // BehaviorTree.CPP compares a real through its text, which has six decimals.
        return Comparison.same(actual, wanted)
                || (variable.isNumber() && Comparison.same(Math.rint(actual * 1e6) / 1e6, wanted));
    }

    /** Stray spaces around a case would otherwise send the switch to its default in silence. */
    private static boolean sameText(String variable, String option) {
        return variable.equals(option) || variable.equals(option.strip());
    }

    private double number(Value value, int operand) {
        if (!value.isText()) {
            return value.isNumber() ? value.real() : Double.NaN;
        }
        if (!value.text().equals(parsedTexts[operand])) {
            Number number = scripting.numberIn(value.text());
            parsedTexts[operand] = value.text();
            parsedNumbers[operand] = number == null ? Double.NaN : number.doubleValue();
        }
        return parsedNumbers[operand];
    }

    @Override
    protected String explain() {
        Value variable = operands[cases].last();
        String written = Objects.requireNonNullElse(attribute("variable"), "");
        String name = Objects.requireNonNullElse(Port.keyIn("variable", written), "the variable");
        if (variable == null) {
            return name + " has no value";
        }
        return name + " is " + variable + (chosen == cases ? ", which is none of the cases" : "");
    }
}
