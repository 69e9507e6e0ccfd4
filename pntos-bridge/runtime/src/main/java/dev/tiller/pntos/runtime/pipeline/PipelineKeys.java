package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.Message;

/** Where one pipeline and its leaves meet in the registry. Each write of a command key is one command. */
record PipelineKeys(String pipeline) {
    static final String ROOT = "pipelines";
    static final String COMMANDS = "commands";
    static final String START = "start";
    static final String CAPTURE = "capture";
    static final String RESTART = "restart";
    static final String DRAIN = "drain";

    String group() {
        return ROOT + "/" + pipeline;
    }

    String subgroup(String name) {
        return group() + "/" + name;
    }

    Key<String> state() {
        return key(group(), "state", String.class);
    }

    Key<String> problem() {
        return key(group(), "problem", String.class);
    }

    Key<Boolean> command(String name) {
        return key(subgroup(COMMANDS), name, Boolean.class);
    }

    /** Its payload is the map of tags. */
    Key<Message> capture() {
        return key(subgroup(COMMANDS), CAPTURE, Message.class);
    }

    <T> Key<T> heartbeat(String node, String name, Class<T> type) {
        return key(subgroup(node) + "/heartbeat", name, type);
    }

    private static <T> Key<T> key(String group, String name, Class<T> type) {
        return Key.of(new KeyPath(group, name).toString(), type);
    }
}
