package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.keys.Health;
import dev.tiller.pntos.cyphal.internal.keys.Mode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sets what our own heartbeat shows. It writes only changes, so it may be ticked again and again. */
final class SetCyphalHeartbeat extends Leaf {
    private final Input<Health> health = input("health", Health.class, "nominal, advisory, caution or warning.")
            .byDefault("nominal");
    private final Input<Mode> mode = input(
                    "mode", Mode.class, "operational, initialization, maintenance or software_update.")
            .byDefault("operational");
    private final IntegerInput vendorStatus = integerInput("vendor_status", "A code of your own, 0 to 255.", 0);
    private @Nullable Shown shown;

    private record Shown(WriteHandle<Health> health, WriteHandle<Mode> mode, WriteHandle<Integer> vendorStatus) {}

    @Override
    protected void wire(Wiring wiring) {
        CyphalKeys.declareHeartbeat(wiring.blackboard());
        Client client = wiring.client();
        shown = new Shown(
                client.writer(CyphalKeys.HEALTH),
                client.writer(CyphalKeys.MODE),
                client.writer(CyphalKeys.VENDOR_STATUS));
    }

    @Override
    protected Status update(Tick tick) {
        long code = vendorStatus.get();
        if (code < 0 || code > 255) {
            throw new IllegalArgumentException("vendor_status is " + code + ". Use 0 to 255.");
        }
        Shown keys = Objects.requireNonNull(shown);
        change(keys.health(), health.get());
        change(keys.mode(), mode.get());
        change(keys.vendorStatus(), (int) code);
        return Status.SUCCESS;
    }

    private static <T> void change(WriteHandle<T> key, T value) {
        if (!value.equals(key.peek())) {
            key.set(value);
        }
    }
}
