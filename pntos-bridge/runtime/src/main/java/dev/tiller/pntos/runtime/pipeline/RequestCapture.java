package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.UntypedHandle;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks for one capture and succeeds without waiting for it. It fails if the pipeline is not started. */
final class RequestCapture extends Leaf {
    private final Input<String> pipeline =
            textInput("pipeline", PipelineView.PORT).literal();
    private final Input<List<String>> tags = textListInput(
                    "tags", "Keys whose values go into the metadata under their last names, such as /nav/mode;speed.")
            .literal()
            .optional();
    private final Map<String, UntypedHandle> tagged = new LinkedHashMap<>();
    private @Nullable PipelineView view;
    private @Nullable WriteHandle<Message> request;

    @Override
    protected void wire(Wiring wiring) {
        view = new PipelineView(wiring.client(), pipeline.get());
        request = wiring.client().writer(view.keys.capture());
        for (String key : tags.isSet() ? tags.get() : List.<String>of()) {
            String path = wiring.path(key);
            String name = path.substring(path.lastIndexOf('/') + 1);
            if (tagged.put(name, wiring.client().untypedReader(path)) != null) {
                wiring.fault(
                        "wiring", "two tags would both be called " + name + ".", "Copy one to a key of another name.");
            }
        }
    }

    @Override
    protected Status update(Tick tick) {
        PipelineView seen = Objects.requireNonNull(view);
        WriteHandle<Message> key = Objects.requireNonNull(request);
        seen.look();
        if (seen.sawNothing() || seen.saw(Phase.STOPPED) || seen.saw(Phase.DRAINING)) {
            return Status.FAILURE;
        }
        // A tick is one batch, so a second request in it would replace the first.
        if (key.stamp()
                .filter(last -> last.tick() == tick.number() && last.nanos() == tick.nanos())
                .isPresent()) {
            return Status.RUNNING;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        tagged.forEach((name, handle) -> {
            if (handle.exists()) {
                values.put(name, handle.get());
            }
        });
        key.set(new Message(values, ""));
        return Status.SUCCESS;
    }

    @Override
    protected String explain() {
        return Objects.requireNonNull(view).words();
    }
}
