package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.Preprocessor;
import dev.tiller.pntos.aspn.AspnMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A preprocessor that turns one measurement into at most one, and lets any other payload pass. */
interface AspnPreprocessor extends Preprocessor {
    /** Returns the measurement that goes on, or null to drop it. */
    @Nullable
    AspnMessage change(AspnMessage measurement);

    @Override
    default List<Message> process(Message message) {
        if (!(message.payload() instanceof AspnMessage measurement)) {
            return List.of(message);
        }
        AspnMessage changed = change(measurement);
        return changed == null ? List.of() : List.of(new Message(changed, message.source()));
    }
}
