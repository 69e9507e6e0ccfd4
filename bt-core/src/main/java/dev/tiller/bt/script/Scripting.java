package dev.tiller.bt.script;

import dev.tiller.blackboard.Client;
import dev.tiller.bt.Scope;
import dev.tiller.bt.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The script language with the names that a program adds to it. Immutable, and safe to share between threads. */
public final class Scripting {
    private static final int MOST_PROGRAMS_KEPT = 4096;

    private final Map<String, Long> constants;
    private final Map<String, Predicate<String>> functions;
    private final @Nullable Oracle oracle;
    // Every instance of a subtree has the same scripts, which are parsed once.
    private final Map<String, Program> programs = new ConcurrentHashMap<>();

    /** The language as BehaviorTree.CPP has it, with no enumerations. */
    public Scripting() {
        this(Map.of(), Map.of(), null);
    }

    private Scripting(Map<String, Long> constants, Map<String, Predicate<String>> functions, @Nullable Oracle oracle) {
        this.constants = constants;
        this.functions = functions;
        this.oracle = oracle;
    }

    /** Lets scripts and switches use an enumeration's constants by name. Each stands for its ordinal. */
    public Scripting withEnum(Class<? extends Enum<?>> enumeration) {
        Scripting more = this;
        for (Enum<?> constant : enumeration.getEnumConstants()) {
            more = more.withConstant(constant.name(), ordinalOf(constant));
        }
        return more;
    }

    /**
     * Lets scripts and switches use a name for a number.
     *
     * @throws IllegalArgumentException if the name already stands for another number
     */
    public Scripting withConstant(String name, long value) {
        Map<String, Long> more = new HashMap<>(constants);
        Long before = more.put(name, value);
        if (before != null && before != value) {
            throw new IllegalArgumentException(name + " already stands for " + before + ". Rename one of them.");
        }
        return new Scripting(more, functions, oracle);
    }

    /** Lets scripts ask {@code name('text')}, which is 1 or 0 as the predicate answers. */
    public Scripting withFunction(String name, Predicate<String> question) {
        Map<String, Predicate<String>> more = new HashMap<>(functions);
        more.put(name, question);
        return new Scripting(constants, more, oracle);
    }

    /** Hands the tests on keys from outside to an oracle. */
    public Scripting withOracle(Oracle decider) {
        return new Scripting(constants, functions, decider);
    }

    /**
     * Parses a script and registers its keys with a client.
     *
     * @throws ScriptException if it does not parse
     */
    public Script compile(String code, Client client, Scope scope) {
        return new Script(parse(code), this, client, scope, null);
    }

    /**
     * What a script does to keys, in the order it would happen.
     *
     * @throws ScriptException if it does not parse
     */
    public List<KeyUse> keyUses(String code) {
        Program program = parse(code);
        List<KeyUse> uses = new ArrayList<>();
        program.describe(new Expression.Listener() {
            @Override
            public void reads(int key, boolean certain) {
                uses.add(new KeyUse(program.keys().get(key), KeyUse.Effect.READ, certain, null));
            }

            @Override
            public void assigns(Assignment assignment, boolean certain) {
                uses.add(new KeyUse(
                        program.keys().get(assignment.key()),
                        assignment.creates() ? KeyUse.Effect.CREATE : KeyUse.Effect.CHANGE,
                        certain,
                        assignment.literal()));
            }
        });
        return uses;
    }

    /** The outcome of a condition that names no key and so never changes; empty for any other script. */
    public Optional<Boolean> fixedOutcome(String code) {
        try {
            Program program = parse(code);
            boolean fixed = program.keys().isEmpty() && functions.isEmpty();
            return fixed ? Optional.of(new Script(program, this, null).test()) : Optional.empty();
        } catch (ScriptException noOutcome) {
            return Optional.empty();
        }
    }

    /** Compiles one of a node's scripts. A fault is handed to the wiring, and then the answer is null. */
    @Nullable
    Script compile(String attribute, @Nullable String code, Wiring wiring) {
        if (code == null) {
            return null;
        }
        Program program;
        try {
            program = parse(code);
        } catch (ScriptException fault) {
            wiring.fault("script-syntax", attribute + ": " + fault.problem(), fault.remedy());
            return null;
        }
        return program.keys().isEmpty()
                ? new Script(program, this, wiring.node())
                : new Script(program, this, wiring.client(), wiring.scope(), wiring.node());
    }

    /** The number that a text spells or names; null if it is neither. */
    @Nullable
    Number numberIn(String text) {
        Number constant = constants.get(text);
        return constant != null ? constant : Numbers.parse(text.strip());
    }

    boolean answer(Call call) {
        return functions.getOrDefault(call.function(), argument -> false).test(call.argument());
    }

    @Nullable
    Oracle oracle() {
        return oracle;
    }

    private Program parse(String code) {
        Program program = programs.get(code);
        if (program == null) {
            program = Parser.parse(code, constants, functions.keySet());
            if (programs.size() < MOST_PROGRAMS_KEPT) {
                programs.put(code, program);
            }
        }
        return program;
    }

    @SuppressWarnings("EnumOrdinal") // C++ numbers its enumerations the same way.
    private static int ordinalOf(Enum<?> constant) {
        return constant.ordinal();
    }
}
