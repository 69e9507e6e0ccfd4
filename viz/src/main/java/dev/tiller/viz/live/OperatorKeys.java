package dev.tiller.viz.live;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;

/** The only keys that a browser may write: those under {@code /operator/} that the mission or a plugin already has. */
record OperatorKeys(Blackboard board, Registry registry) {
    private static final String PREFIX = "/operator/";

    /** Writes a value, given in the blackboard's JSON form, in a batch of its own. */
    void write(String path, String json) {
        if (!path.startsWith(PREFIX)) {
            throw new Refusal(Refusal.FORBIDDEN, "The live view writes only keys under " + PREFIX + ".");
        }
        if (board.key(path).isEmpty()) {
            throw new Refusal(Refusal.NOT_FOUND, "This mission has no key " + path + ".");
        }
        if (json.strip().startsWith("{")) {
            throw new Refusal(Refusal.BAD_REQUEST, "A command is text, a number, true, false or a list.");
        }
        KeyPath key = KeyPath.parse(path);
        Object value = board.codecs().fromJson(json);
        try (KeyValueStore batch = registry.batchStart(key.group())) {
            batch.set(key.key(), value);
        }
    }
}
