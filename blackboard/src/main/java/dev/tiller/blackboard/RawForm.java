package dev.tiller.blackboard;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.TextFiles;
import dev.tiller.blackboard.internal.Entry;
import dev.tiller.blackboard.internal.IniParser;
import dev.tiller.blackboard.internal.Literals;
import dev.tiller.blackboard.internal.TomlWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The INI form of the pntOS face. Text is bare where that reads back the same; all else is a TOML literal. */
final class RawForm {
    private RawForm() {}

    static String value(Object value, Codecs codecs) {
        return value instanceof String text && Literals.isSafeBare(text) ? text : codecs.toLiteral(value);
    }

    static String section(String group, Map<String, Object> items, Codecs codecs) {
        StringBuilder ini = new StringBuilder("[")
                .append(group.matches("[\\w/-]+") ? group : TomlWriter.quoted(group))
                .append("]\n");
        items.forEach((key, value) -> ini.append(TomlWriter.key(key))
                .append(" = ")
                .append(value(value, codecs))
                .append('\n'));
        return ini.toString();
    }

    static Object parseValue(byte[] raw, Slot slot, Codecs codecs) {
        String text = TextFiles.decode(raw, slot.path);
        Object value = codecs.fromLiteral(text);
        return slot.users.type == String.class && !(value instanceof String) ? text : value;
    }

    static Map<String, Object> parseSection(byte[] ini, String group, Codecs codecs) {
        String place = "raw form of group '" + group + "'";
        List<Entry> entries = IniParser.parse(TextFiles.decode(ini, place), place);
        Map<String, Object> values = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (!entry.tables().equals(entries.get(0).tables())) {
                throw InputException.at(place, entry.line(), "a batch holds one group. Send one section at a time.");
            }
            values.put(entry.key(), codecs.fromData(entry.data()));
        }
        return values;
    }
}
