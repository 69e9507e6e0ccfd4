package dev.tiller.app.ui;

import dev.tiller.blackboard.Registry;
import dev.tiller.bt.Tree;
import dev.tiller.bt.recording.LineSink;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.UiPlugin;
import dev.tiller.viz.live.LiveView;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Shows a run in the browser. The operator's commands go through this plugin's mediator, so the activity stream names
 * it as their writer. Shut it down after the recorder has closed, so that the page sees the end of the run.
 */
public final class LiveViewPlugin implements UiPlugin {
    private final LiveView view;
    private @Nullable Registry registry;

    /** Listens at once on a loopback port, or on any free one for 0, so that a taken port stops the run early. */
    public LiveViewPlugin(int port) {
        view = LiveView.listen(port);
    }

    @Override
    public String identifier() {
        return "live view";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        registry = mediator.registry();
    }

    /** The address to print, with the token that lets its holder steer. */
    public URI address() {
        return view.address();
    }

    /** Where the run's recorder must send its lines. */
    public LineSink recording() {
        return view.recording();
    }

    /** Puts the mission under the page's pause, step and breakpoints. Call it after {@link #initPlugin}. */
    public void watch(Tree tree) {
        if (registry == null) {
            throw new IllegalStateException("Initialise the live view plugin before it watches a tree.");
        }
        view.watch(tree, registry);
    }

    /** Lets a paused run go on for good, so that it can be stopped. Any thread may call it. */
    public void release() {
        view.release();
    }

    @Override
    public void shutdownPlugin() {
        view.close();
    }
}
