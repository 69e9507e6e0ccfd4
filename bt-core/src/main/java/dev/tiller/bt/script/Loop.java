package dev.tiller.bt.script;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Decorator;
import dev.tiller.bt.Input;
import dev.tiller.bt.Port;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code LoopInt} and its kin: runs its child once for each item of a queue, one item a tick at most. */
final class Loop extends Decorator {
    private final Scripting scripting;
    private final Class<?> itemType;
    private final Input<Status> ifEmpty;
    private final Value register = new Value();
    // Only saved states refer to these, by index; a tree that is just ticked leaves the list empty.
    private final List<List<Object>> savedQueues = new ArrayList<>(0);
    private @Nullable Operand queue;
    private @Nullable Variable output;
    private Object lastSource = "";
    private List<Object> lastParsed = List.of();
    private List<Object> items = List.of();
    private int next;

    Loop(Scripting scripting, Class<?> itemType) {
        this.scripting = scripting;
        this.itemType = itemType;
        declare(Ports.required("queue", Object.class, "The items, as a;b;c or a {key}. Copied when the loop starts."));
        declare(new Port("value", Port.Direction.OUTPUT, itemType, "The key that takes each item.", null, false));
        ifEmpty = input("if_empty", Status.class, "The answer after the last item.")
                .byDefault("SUCCESS");
    }

    @Override
    protected void wire(Wiring wiring) {
        String value = attribute("value");
        if (value != null) {
            output = Variable.named("value", value, wiring, scripting).forWriting();
            // Text fixes no type, so that an item can feed a port of any type, as in BehaviorTree.CPP.
            if (itemType != String.class) {
                wiring.client().writer(Key.of(output.path(), itemType));
            }
        }
        queue = new Operand("queue", attribute("queue"), wiring, scripting);
        Value literal = queue.last();
        try {
            if (literal != null) {
                items = itemsOf(literal.boxed());
            }
        } catch (ScriptException fault) {
            wiring.fault("bad-literal", fault.problem(), fault.remedy());
        }
    }

    @Override
    protected Status update(Tick tick) {
        if (!child().isRunning()) {
            if (!takeNextItem()) {
                return ifEmpty.get();
            }
            if (output != null) {
                output.write(register);
            }
        }
        return tickChild(tick) == Status.FAILURE ? Status.FAILURE : Status.RUNNING;
    }

    private boolean takeNextItem() {
        Operand source = Objects.requireNonNull(queue);
        Variable key = source.variable();
        if (key != null && key.isUnknown()) {
            register.setUnknown();
            return key.guess(" has another item");
        }
        if (!isRunning()) {
            Value value = source.read();
            if (value == null) {
                throw Objects.requireNonNull(key).missing();
            }
            items = itemsOf(value.boxed());
            next = 0;
        }
        if (next == items.size()) {
            return false;
        }
        register.setObject(items.get(next++));
        return true;
    }

    private List<Object> itemsOf(Object source) {
        if (!source.equals(lastSource)) {
            List<Object> parsed = new ArrayList<>();
            for (Object item : split(source)) {
                try {
                    parsed.add(Values.convert(item, itemType));
                } catch (TypeMismatchException mismatch) {
                    throw new ScriptException(
                            "the queue's item '" + ScriptException.shortened(item.toString()) + "' is not of the type "
                                    + Values.typeName(itemType),
                            "Put ; between items, and a point in decimals");
                }
            }
            lastSource = source;
            lastParsed = parsed;
        }
        return lastParsed;
    }

    private static List<?> split(Object source) {
        if (source instanceof String text) {
            List<String> parts = List.of(text.split(";", -1));
            return parts.get(parts.size() - 1).isEmpty() ? parts.subList(0, parts.size() - 1) : parts;
        }
        if (source instanceof RealArray array) {
            return Arrays.stream(array.toArray()).boxed().toList();
        }
        return source instanceof List<?> list ? list : List.of(source);
    }

    @Override
    protected void keep(State state) {
        if (!savedQueues.contains(items)) {
            savedQueues.add(items);
        }
        items = savedQueues.get(state.whileRunning(savedQueues.indexOf(items)));
        next = state.whileRunning(next);
    }

    @Override
    protected String explain() {
        return status() == Status.RUNNING ? "item " + next + " of " + items.size() : super.explain();
    }
}
