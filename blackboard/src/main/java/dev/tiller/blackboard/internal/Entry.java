package dev.tiller.blackboard.internal;

import dev.tiller.blackboard.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One setting as a file gives it.
 *
 * @param tables the names of the tables or section that it stands in, outermost first
 * @param key its own name
 * @param data its value as plain data
 * @param spelling a number or boolean as it was typed
 * @param line where it starts, counted from 1
 */
public record Entry(
        List<String> tables,
        String key,
        Object data,
        @Nullable String spelling,
        int line) {
    private static final int MAX_SETTINGS = 20_000;

    /** Adds a setting, or one for each member if it is a table that does not spell a single value. */
    static void add(List<Entry> into, List<String> names, Object data, String typed, int line) {
        if (data instanceof Map<?, ?> table && !table.containsKey("@type")) {
            table.forEach((name, member) -> {
                List<String> deeper = new ArrayList<>(names);
                deeper.add(name.toString());
                add(into, deeper, member, member.toString(), line);
            });
        } else if (into.size() == MAX_SETTINGS) {
            throw new InputException("more than " + MAX_SETTINGS + " settings. Check that it is the right file.");
        } else {
            int last = names.size() - 1;
            into.add(new Entry(
                    List.copyOf(names.subList(0, last)), names.get(last), data, Literals.spelling(data, typed), line));
        }
    }
}
