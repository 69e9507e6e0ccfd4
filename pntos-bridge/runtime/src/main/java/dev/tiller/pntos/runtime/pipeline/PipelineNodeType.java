package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Settings;
import java.util.concurrent.Callable;

/** A kind of producer or stage: its name in configurations, its settings record, and how to make one. */
public final class PipelineNodeType {
    /**
     * Makes a node from its settings, on its worker, at each start and restart.
     *
     * @param <S> the settings record
     * @param <N> the producer or stage
     */
    @FunctionalInterface
    public interface Factory<S, N> {
        /** Opens the sensor or whatever else the node needs. If this throws, the node has failed. */
        N open(S settings) throws Exception;
    }

    private interface Binding {
        Callable<Stage> bind(Blackboard board, String group);
    }

    private final String id;
    private final boolean produces;
    private final Binding binding;

    private PipelineNodeType(String id, boolean produces, Binding binding) {
        this.id = id;
        this.produces = produces;
        this.binding = binding;
    }

    /** A type that can start a pipeline. */
    public static <S extends Record> PipelineNodeType producer(
            String id, Class<S> settings, Factory<S, Producer> factory) {
        return of(id, true, settings, values -> asStage(factory.open(values)));
    }

    /** A type that can follow another node. */
    public static <S extends Record> PipelineNodeType stage(String id, Class<S> settings, Factory<S, Stage> factory) {
        return of(id, false, settings, factory);
    }

    private static <S extends Record> PipelineNodeType of(
            String id, boolean produces, Class<S> settings, Factory<S, Stage> factory) {
        return new PipelineNodeType(id, produces, (board, group) -> {
            S values = Settings.read(board, PipelinePlugin.IDENTIFIER, group, settings);
            return () -> factory.open(values);
        });
    }

    private static Stage asStage(Producer producer) {
        return new Stage() {
            @Override
            public Capture process(Capture request) throws Exception {
                return producer.capture(request);
            }

            @Override
            public void cleanup() throws Exception {
                producer.cleanup();
            }
        };
    }

    /** The name that a node's {@code type} setting gives. */
    public String id() {
        return id;
    }

    boolean produces() {
        return produces;
    }

    /** Reads the settings now, so that a slip in them is found before the run. */
    Callable<Stage> configuredFrom(Blackboard board, String group) {
        return binding.bind(board, group);
    }
}
