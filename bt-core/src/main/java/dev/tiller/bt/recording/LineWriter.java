package dev.tiller.bt.recording;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.tiller.blackboard.Codecs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;

/** Puts lines together in memory: their frame, their time and their values. */
final class LineWriter {
    /** Lets the bytes be handed on without a copy. */
    static final class Bytes extends ByteArrayOutputStream {
        byte[] array() {
            return buf;
        }
    }

    final JsonGenerator json;
    private final Bytes bytes = new Bytes();
    private final Codecs codecs;
    private boolean clockStarted;
    private long startNanos;

    LineWriter(Codecs codecs) throws IOException {
        this.codecs = codecs;
        // Besides being quicker, Jackson's own digits are the same on every JDK.
        json = new JsonFactoryBuilder()
                .rootValueSeparator((String) null)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(bytes);
    }

    void startClock(long nanos) throws IOException {
        clockStarted = true;
        startNanos = nanos;
        begin("start");
        json.writeStringField("ns", Long.toString(nanos));
        end();
    }

    void begin(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", type);
    }

    void begin(String type, long nanos) throws IOException {
        begin(type);
        if (clockStarted) {
            json.writeFieldName("t");
            json.writeNumber(Seconds.exact(nanos - startNanos));
        } else {
            json.writeStringField("ns", Long.toString(nanos));
        }
    }

    void optional(String field, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(field, text);
        }
    }

    void texts(String field, Map<String, String> texts) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }

    void value(Object value) throws IOException {
        if (value instanceof Double real && Double.isFinite(real)) {
            json.writeNumber(real);
        } else {
            json.writeRawValue(codecs.toJson(value));
        }
    }

    void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }

    /** The lines so far; reset them once they are handed on. */
    Bytes written() throws IOException {
        json.flush();
        return bytes;
    }
}
