package dev.tiller.bt.script;

import dev.tiller.bt.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Where the key names of one subtree instance lead. */
final class SubTreeScope implements Scope {
    /** Private keys live below this group, so a subtree called {@code nav} cannot meet the group {@code /nav}. */
    private static final String PRIVATE_KEYS = "/subtrees";

    private final Scope outer;
    private final String step;
    private final boolean autoremap;
    private final Map<String, String> shared = new HashMap<>();
    private final Set<String> local = new HashSet<>();

    /** {@code step} is this instance's part of a path, with the slash before it. */
    SubTreeScope(Scope outer, String step, boolean autoremap) {
        this.outer = outer;
        this.step = step;
        this.autoremap = autoremap;
    }

    void share(String name, String outerName) {
        shared.put(name, outerName);
    }

    /** Exempts a name from automatic remapping, and gives its path. */
    String keepLocal(String name) {
        local.add(name);
        return resolve(name);
    }

    @Override
    public String resolve(String key) {
        if (key.startsWith("/") || key.startsWith("@")) {
            return Scope.ROOT.resolve(key);
        }
        int dot = key.indexOf('.');
        String name = dot < 0 ? key : key.substring(0, dot);
        String outerName = shared.get(name);
        if (outerName != null) {
            return outer.resolve(outerName + key.substring(name.length()));
        }
        if (autoremap && !key.startsWith("_") && !local.contains(name)) {
            return outer.resolve(key);
        }
        return namespace().append('/').append(key).toString();
    }

    private StringBuilder namespace() {
        return (outer instanceof SubTreeScope above ? above.namespace() : new StringBuilder(PRIVATE_KEYS)).append(step);
    }
}
