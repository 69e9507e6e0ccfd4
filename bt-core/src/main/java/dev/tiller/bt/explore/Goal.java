package dev.tiller.bt.explore;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.Node;
import dev.tiller.bt.Scope;
import dev.tiller.bt.script.KeyUse;
import dev.tiller.bt.script.Script;
import dev.tiller.bt.script.ScriptException;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** The condition that must never be true. A misspelt name in it is refused, since it would prove anything. */
final class Goal implements BooleanSupplier {
    private static final String RUNNING = "running";

    private final World world;
    private final Blackboard board;
    private final Script script;
    private final Map<String, List<Node>> nodes = new HashMap<>();
    private final List<String> paths = new ArrayList<>();

    Goal(String condition, World world) {
        this.world = world;
        board = world.tree.blackboard();
        Scripting scripting = world.scripting.withFunction(RUNNING, this::isRunning);
        try {
            scripting.keyUses(condition).forEach(this::use);
            script = scripting.compile(condition, board.client("never"), Scope.ROOT);
        } catch (ScriptException e) {
            throw new InputException("The condition does not parse: " + e.getMessage(), e);
        }
        script.arguments(RUNNING).forEach(name -> nodes.put(name, world.named(name)));
    }

    private void use(KeyUse use) {
        String path = Scope.ROOT.resolve(use.key()).split("\\.", 2)[0];
        if (use.effect() != KeyUse.Effect.READ) {
            throw new InputException("The condition assigns to " + path + ". Compare with == instead.");
        }
        List<String> known = board.keys().stream().map(KeyInfo::path).toList();
        if (!known.contains(path)) {
            throw new InputException("The mission uses no key " + path + "." + Names.suggestion(path, known));
        }
        paths.add(path);
    }

    private boolean isRunning(String name) {
        return nodes.getOrDefault(name, List.of()).stream().anyMatch(Node::isRunning);
    }

    @Override
    public boolean getAsBoolean() {
        try {
            return paths.stream()
                            .allMatch(path ->
                                    world.isUnknown(path) || board.peek(path).isPresent())
                    && script.test();
        } catch (ScriptException e) {
            throw new InputException("The condition cannot be evaluated: " + e.getMessage(), e);
        }
    }
}
