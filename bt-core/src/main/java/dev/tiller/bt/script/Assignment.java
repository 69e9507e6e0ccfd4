package dev.tiller.bt.script;

import org.jspecify.annotations.Nullable;

/**
 * {@code :=}, {@code =}, or an operator with {@code =}. A key keeps the kind of its first value.
 *
 * @param creates whether the key may be missing, as for {@code :=}
 * @param operator what combines the old value with the new, as for {@code +=}
 */
record Assignment(int key, boolean creates, @Nullable Operator operator, Expression value) implements Expression {
    @Override
    public void evaluate(Script script, Value result) {
        Variable target = script.variable(key);
        if (!creates && !target.exists()) {
            throw new ScriptException(target.path() + " does not exist yet", "Create it first, with :=");
        }
        value.evaluate(script, result);
        Value old = result.spare();
        if (operator != null) {
            script.read(key, old);
            operator.apply(old, result);
            result.set(old);
        }
        if (!result.isUnknown() && target.takeFreeKind(old)) {
            keepKind(script, target, old, result);
        }
        target.write(result);
    }

    private static void keepKind(Script script, Variable target, Value old, Value fresh) {
        if (old.isNumber() && fresh.isText()) {
            fresh.setReal(script.number(fresh));
        } else if (old.isText() && fresh.isNumber()) {
            throw new ScriptException(
                    target.path() + " holds text, so it cannot take the number " + fresh,
                    "Make text of it with '' .. value, or use another key");
        } else if (old.isNumber() && fresh.isNumber() && !fresh.takeKindOf(old)) {
            throw new ScriptException(
                    target.path() + " began as " + old.kindInWords() + ", so it cannot take " + fresh,
                    "Give it a real as its first value, such as 0.0");
        }
    }

    /** The value assigned, if the script spells it out. */
    @Nullable
    Object literal() {
        return operator == null && value instanceof Literal spelt
                ? spelt.value().boxed()
                : null;
    }

    @Override
    public void describe(Listener listener, boolean certain) {
        value.describe(listener, certain);
        if (operator != null) {
            listener.reads(key, certain);
        }
        listener.assigns(this, certain);
    }
}
