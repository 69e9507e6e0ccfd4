package dev.tiller.blackboard;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.internal.Json;
import dev.tiller.blackboard.internal.Literals;
import dev.tiller.blackboard.internal.TomlWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Every value's written forms, JSON and TOML. Records and enums are built in; other payloads need a {@link Codec}.
 * Immutable, so any thread may use it.
 */
public final class Codecs {
    private final List<Codec<?>> codecs;

    private Codecs(List<Codec<?>> codecs) {
        this.codecs = codecs;
    }

    /** The seven types, and records and enums made of them. */
    public static Codecs standard() {
        return new Codecs(List.of());
    }

    /** These codecs and one more, which wins where two cover the same payload. */
    public Codecs with(Codec<?> codec) {
        List<Codec<?>> more = new ArrayList<>(codecs);
        more.add(0, codec);
        return new Codecs(List.copyOf(more));
    }

    /** One line of JSON. A payload that nothing can encode keeps only its text, and is marked as not replayable. */
    public String toJson(Object value) {
        return Json.write(form().data(Values.stored(value), true));
    }

    String toExactJson(Object value) {
        return Json.write(form().data(value, false));
    }

    /** The value that {@link #toJson} wrote, or an {@link InputException} for anything else. */
    public Object fromJson(String json) {
        return fromData(Json.parse(json));
    }

    /** Whether a value from {@link #fromJson} is the recorded value itself, and not a stand-in that shows its text. */
    public static boolean isReplayable(Object value) {
        return !((value instanceof Message message ? message.payload() : value) instanceof EncodedPayload);
    }

    /** A TOML literal on one line, with text in quotes. A payload that nothing can encode keeps only its text. */
    public String toLiteral(Object value) {
        return TomlWriter.value(form().data(Values.stored(value), true));
    }

    /** Reads a TOML literal, or else takes the text as it is. A broken array or a decimal comma is refused. */
    public Object fromLiteral(String text) {
        return fromData(Literals.parse(text));
    }

    /** The value that parsed JSON or TOML stands for: text, a number, a boolean, or lists and maps of those. */
    public Object fromData(Object data) {
        try {
            return form().value(data);
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Decodes a payload that was kept encoded, now that a key's type shows where its class is. */
    Object retry(Object value, Class<?> type) {
        if (isReplayable(value)) {
            return value;
        }
        DataForm form = new DataForm(new Payloads(codecs, type.getClassLoader()));
        return form.value(form.data(value, true));
    }

    private DataForm form() {
        return new DataForm(new Payloads(codecs, Thread.currentThread().getContextClassLoader()));
    }
}
