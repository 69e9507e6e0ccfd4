package dev.tiller.bt.script;

import dev.tiller.blackboard.Client;
import dev.tiller.bt.Node;
import dev.tiller.bt.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A script bound to its keys. Evaluating it allocates nothing unless it makes text. One thread at a time. */
public final class Script {
    // So many characters count as one node tick, so that the limit on a tick's work holds for scripts too.
    private static final int CODE_PER_NODE_TICK = 32;
    private static final int TEXT_PER_NODE_TICK = 256;

    private final Program program;
    private final Scripting scripting;
    private final Variable[] variables;
    private final @Nullable Node owner;
    private final boolean[] outcomes;
    private final Value result = new Value();
    private long evaluations;
    private boolean tested;

    /** For a program that names no key, and so needs no client. */
    Script(Program program, Scripting scripting, @Nullable Node owner) {
        this.program = program;
        this.scripting = scripting;
        this.owner = owner;
        this.variables = new Variable[program.keys().size()];
        this.outcomes = new boolean[program.clauseCount()];
    }

    Script(Program program, Scripting scripting, Client client, Scope scope, @Nullable Node owner) {
        this(program, scripting, owner);
        for (int i = 0; i < variables.length; i++) {
            variables[i] = new Variable(client, scope.resolve(program.keys().get(i)), scripting.oracle(), owner);
        }
        program.describe(new Expression.Listener() {
            @Override
            public void reads(int key, boolean certain) {
                variables[key].forReading();
            }

            @Override
            public void assigns(Assignment assignment, boolean certain) {
                variables[assignment.key()].forWriting();
            }
        });
    }

    /**
     * Runs every statement.
     *
     * @throws ScriptException if it reads a key that has no value, or gives an operator a value of the wrong kind
     */
    public void run() {
        evaluate(false);
    }

    /** As {@link #run()}, and says whether the last statement's value is other than zero. */
    public boolean test() {
        evaluate(true);
        return outcome(program.last());
    }

    /** The clauses that decided the last {@link #test()}, with the values then read; empty if there was none. */
    public String reason() {
        return tested ? Explanation.of(this, program) : "";
    }

    /** The texts that the script hands to a function that was added by {@link Scripting#withFunction}. */
    public List<String> arguments(String function) {
        List<String> arguments = new ArrayList<>();
        program.describe(new Expression.Listener() {
            @Override
            public void calls(Call call) {
                if (call.function().equals(function)) {
                    arguments.add(call.argument());
                }
            }
        });
        return arguments;
    }

    private void evaluate(boolean asCondition) {
        evaluations++;
        tested = false;
        spend(program.code().length() / CODE_PER_NODE_TICK);
        try {
            List<Clause> statements = program.statements();
            for (int i = 0; i < statements.size(); i++) {
                statements.get(i).expression().evaluate(this, result);
            }
            if (asCondition) {
                program.last().truthOf(this, result);
                tested = true;
            }
        } catch (ScriptException fault) {
            throw fault.in(program.code());
        }
    }

    Variable variable(int key) {
        return variables[key];
    }

    void read(int key, Value into) {
        Variable variable = variables[key];
        if (!variable.read(into)) {
            throw variable.missing();
        }
        variable.remember(into, evaluations);
        spend(into.isText() ? into.text().length() / TEXT_PER_NODE_TICK : 0);
    }

    private void spend(int nodeTicks) {
        if (nodeTicks > 0 && owner != null) {
            owner.spend(nodeTicks);
        }
    }

    /** What the last evaluation found in a key; null if it did not look. */
    @Nullable
    Value lastRead(int key) {
        return variables[key].remembered(evaluations);
    }

    void note(Clause clause, boolean outcome) {
        outcomes[clause.index()] = outcome;
    }

    boolean outcome(Clause clause) {
        return outcomes[clause.index()];
    }

    boolean answer(Call call) {
        return scripting.answer(call);
    }

    double number(Value value) {
        if (value.isNumber()) {
            return value.real();
        }
        Number number = value.isText() ? numberIn(value.text()) : null;
        if (number == null) {
            throw new ScriptException(
                    value.kindInWords() + " " + value + " is not a number",
                    "Compare text with text, and write decimals with a point");
        }
        return number.doubleValue();
    }

    @Nullable
    Number numberIn(String text) {
        Boolean truth = Numbers.parseBoolean(text);
        if (truth != null) {
            return truth ? 1 : 0;
        }
        return scripting.numberIn(text);
    }

    /** Asks the oracle about the test between two places in the code. */
    boolean guess(int start, int end) {
        StringBuilder test = new StringBuilder();
        int from = start;
        for (Program.Mention mention : program.mentions()) {
            if (mention.start() >= start && mention.end() <= end) {
                appendWithoutSpaces(from, mention.start(), test);
                test.append('{').append(variables[mention.key()].path()).append('}');
                from = mention.end();
            }
        }
        appendWithoutSpaces(from, end, test);
        return Objects.requireNonNull(scripting.oracle()).decide(test.toString());
    }

    private void appendWithoutSpaces(int start, int end, StringBuilder out) {
        boolean quoted = false;
        for (int i = start; i < end; i++) {
            char c = program.code().charAt(i);
            quoted ^= c == '\'';
            if (quoted || !Character.isWhitespace(c)) {
                out.append(c);
            }
        }
    }
}
