package dev.tiller.bt.script;

import dev.tiller.bt.Node;
import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Status;
import dev.tiller.bt.Wiring;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The standard nodes that use scripts or keys of no fixed type, for the palette and for trees built in Java. A key is
 * written as in a mission file: {@code speed}, {@code @speed} or {@code /nav/speed}.
 */
public final class ScriptNodes implements NodeLibrary {
    private static final int MOST_CASES = 6;

    private final Scripting scripting;
    private final Map<String, NodeType> types = new LinkedHashMap<>();

    /** Nodes whose scripts know no enumerations. */
    public ScriptNodes() {
        this(new Scripting());
    }

    /** Nodes whose scripts know what was added to the language. */
    public ScriptNodes(Scripting scripting) {
        this.scripting = scripting;
        add("Script", "Runs a script and succeeds.", () -> new ScriptAction(scripting));
        add("ScriptCondition", "Succeeds if an expression is true.", () -> new ScriptCondition(scripting));
        add("Precondition", "Starts its child only if an expression is true.", () -> new Precondition(scripting));
        add("SetBlackboard", "Writes text to a key, or copies a key.", () -> new SetBlackboard(scripting));
        add("UnsetBlackboard", "Removes a key's live value.", () -> new UnsetBlackboard(scripting));
        add("SubTree", "Runs another tree, which has keys of its own.", SubTree::new);
        add(
                "WasEntryUpdated",
                "Succeeds if a key was written since it last looked.",
                () -> new WasEntryUpdated(scripting));
        addGate("SkipUnlessUpdated", "Skips its child unless a key was written since it last looked.", Status.SKIPPED);
        addGate("WaitValueUpdate", "Runs until a key is written, and then starts its child.", Status.RUNNING);
        addLoop("LoopInt", "integer", Long.class);
        addLoop("LoopDouble", "real", Double.class);
        addLoop("LoopBool", "boolean", Boolean.class);
        addLoop("LoopString", "text", String.class);
        for (int count = 2; count <= MOST_CASES; count++) {
            int cases = count;
            add(
                    "Switch" + cases,
                    "Ticks the child of the first case that equals the variable, or else the last child.",
                    () -> new Switch(scripting, cases));
        }
    }

    /** Whether a node is one of these, whose whole behaviour follows from its keys. */
    public static boolean owns(Node node) {
        return node.getClass().getPackageName().equals(ScriptNodes.class.getPackageName());
    }

    @Override
    public List<NodeType> types() {
        return List.copyOf(types.values());
    }

    /** Runs statements such as {@code laps += 1}, and succeeds. */
    public Node script(String code) {
        return make("Script").with("code", code);
    }

    /** Succeeds if an expression is true. Its reason gives the deciding clauses with their values. */
    public Node scriptCondition(String code) {
        return make("ScriptCondition").with("code", code);
    }

    /** Starts the child if the expression is true, and answers {@code otherwise} if not. */
    public Node precondition(String code, Status otherwise, Node child) {
        return make("Precondition", child).with("if", code).with("else", otherwise.name());
    }

    /** Writes literal text to a key, or copies a value written as {@code {other}}. */
    public Node setBlackboard(String key, String value) {
        return make("SetBlackboard").with("output_key", key).with("value", value);
    }

    /** Removes a key's live value. */
    public Node unsetBlackboard(String key) {
        return make("UnsetBlackboard").with("key", key);
    }

    /** Succeeds if the key was written since this node last looked. */
    public Node wasEntryUpdated(String key) {
        return make("WasEntryUpdated").with("entry", key);
    }

    /** Is skipped unless the key was written since this node last looked. */
    public Node skipUnlessUpdated(String key, Node child) {
        return make("SkipUnlessUpdated", child).with("entry", key);
    }

    /** Runs until the key is written, and then starts the child. */
    public Node waitValueUpdate(String key, Node child) {
        return make("WaitValueUpdate", child).with("entry", key);
    }

    /**
     * Ticks the child of the first case that equals the key's value. There are 2 to 6 cases, and one child more for
     * when none does.
     */
    public Node switchOn(String key, List<String> cases, Node... children) {
        if (cases.size() < 2 || cases.size() > MOST_CASES) {
            throw new IllegalArgumentException("A switch has 2 to 6 cases, not " + cases.size() + ". Nest switches.");
        }
        Node node = make("Switch" + cases.size(), children).with("variable", "{" + key + "}");
        for (int i = 0; i < cases.size(); i++) {
            node.with("case_" + (i + 1), cases.get(i));
        }
        return node;
    }

    /** Runs the child once for each integer of {@code 1;2;3} or of a {@code {key}}, writing it to {@code itemKey}. */
    public Node loopInt(String queue, String itemKey, Node child) {
        return loop("LoopInt", queue, itemKey, child);
    }

    /** As {@link #loopInt}, over reals. */
    public Node loopDouble(String queue, String itemKey, Node child) {
        return loop("LoopDouble", queue, itemKey, child);
    }

    /** As {@link #loopInt}, over booleans. */
    public Node loopBool(String queue, String itemKey, Node child) {
        return loop("LoopBool", queue, itemKey, child);
    }

    /** As {@link #loopInt}, over texts. */
    public Node loopString(String queue, String itemKey, Node child) {
        return loop("LoopString", queue, itemKey, child);
    }

    /**
     * Gives a branch keys of its own. Share one by {@code .with("inner", "{outer}")}, give one a first value by {@code
     * .with("inner", "2.5")}, or share all by {@code .with("_autoremap", "true")}.
     */
    public Node subTree(String id, Node child) {
        return make("SubTree", child).named(id).with("ID", id);
    }

    /** Gives a node a script that can answer for it, as {@code _skipIf} and its kin do in a mission file. */
    public Node guard(PreCondition kind, String code, Node node) {
        return node.with(kind.attribute(), code).onWire(wiring -> wireGuard(kind, code, wiring));
    }

    /** Gives a node a script that runs when it ends, as {@code _onSuccess} and its kin do in a mission file. */
    public Node after(PostCondition moment, String code, Node node) {
        return node.with(moment.attribute(), code).onWire(wiring -> {
            Script script = scripting.compile(moment.attribute(), code, wiring);
            if (script != null) {
                node.after(moment, script::run);
            }
        });
    }

    private void wireGuard(PreCondition kind, String code, Wiring wiring) {
        Script script = scripting.compile(kind.attribute(), code, wiring);
        if (script != null) {
            wiring.node().guard(kind, script::test, script::reason);
        }
    }

    private Node loop(String id, String queue, String itemKey, Node child) {
        return make(id, child).with("queue", queue).with("value", "{" + itemKey + "}");
    }

    private Node make(String id, Node... children) {
        return Objects.requireNonNull(types.get(id)).create(List.of(children));
    }

    private void addGate(String id, String description, Status otherwise) {
        add(id, description, () -> new UpdateGate(scripting, otherwise));
    }

    private void addLoop(String id, String item, Class<?> itemType) {
        add(id, "Runs its child once for each " + item + " in a queue.", () -> new Loop(scripting, itemType));
    }

    private void add(String id, String description, Supplier<Node> factory) {
        types.put(id, NodeType.of(id, description, factory));
    }
}
