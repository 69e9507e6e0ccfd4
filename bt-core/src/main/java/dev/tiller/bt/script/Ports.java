package dev.tiller.bt.script;

import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Port;
import dev.tiller.bt.Wiring;

/** What the script nodes share in declaring and checking the ports that they read themselves. */
final class Ports {
    private Ports() {}

    static Port required(String name, Class<?> type, String description) {
        return new Port(name, Port.Direction.INPUT, type, description, null, true);
    }

    /** Whether a literal suits the type declared for a key; if not, the wiring is told. Ask once all is wired. */
    static boolean fits(String port, String literal, Variable key, Wiring wiring) {
        Class<?> declared = key.handle().declaredType();
        try {
            if (declared != null) {
                Values.convert(literal, declared);
            }
            return true;
        } catch (TypeMismatchException mismatch) {
            wiring.fault(
                    "bad-literal",
                    port + "=\"" + ScriptException.shortened(literal) + "\" does not suit " + key.path()
                            + ", which is declared as " + Values.typeName(declared),
                    "Write a value of that type, with a point in decimals and ; between items");
            return false;
        }
    }
}
