package dev.tiller.app;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.runtime.controller.Pace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Another program as the keeper of a run's time: a transport that carries no messages. */
record SteppedFeed(Runnable loop) implements Feed, TransportPlugin {
    @Override
    public Pace.Kind time() {
        return Pace.Kind.RECORDED;
    }

    @Override
    public boolean navigates() {
        return false;
    }

    @Override
    public List<Plugin> plugins() {
        return List.of(this);
    }

    @Override
    public String identifier() {
        return "stepper";
    }

    @Override
    public void startListening() {
        loop.run();
    }

    /** The loop learns of the end from its next step. */
    @Override
    public void stopListening() {}

    @Override
    public void broadcast(Message message, @Nullable String channel) {}
}
