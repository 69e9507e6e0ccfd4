package dev.tiller.app.internal.cobra;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.tiller.blackboard.input.InputException;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The protocol's lines: each a JSON array of texts, numbers, booleans and such arrays. */
final class Lines {
    private final JsonFactory json = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .build();
    private final BufferedReader in;
    private final Writer out;
    private int number;

    Lines(InputStream in, OutputStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /** Returns the next line's words, or null at the end of the input. */
    @Nullable
    List<Object> read() throws IOException {
        String line = in.readLine();
        if (line == null) {
            return null;
        }
        number++;
        try (JsonParser parser = json.createParser(line)) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw fault("it is not a JSON array");
            }
            return readArray(parser);
        } catch (JsonProcessingException broken) {
            // A last line that is cut short only means that Cobra died while writing it.
            if (in.read() < 0) {
                return null;
            }
            throw fault("it is not JSON");
        }
    }

    void write(List<?> words) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator generator = json.createGenerator(line)) {
            writeArray(generator, words);
        }
        out.write(line + "\n");
    }

    void flush() throws IOException {
        out.flush();
    }

    InputException fault(String cause) {
        return new InputException("Line " + number + " from Cobra cannot be used: " + cause
                + ". Only a tiller-cobra package of the same version may start this command.");
    }

    private List<Object> readArray(JsonParser parser) throws IOException {
        List<Object> words = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            switch (token) {
                case START_ARRAY -> words.add(readArray(parser));
                case VALUE_STRING -> words.add(parser.getText());
                case VALUE_NUMBER_INT -> words.add(parser.getLongValue());
                case VALUE_NUMBER_FLOAT -> words.add(parser.getDoubleValue());
                case VALUE_TRUE, VALUE_FALSE -> words.add(parser.getBooleanValue());
                default -> throw fault("it holds an object or a null");
            }
        }
        return words;
    }

    private static void writeArray(JsonGenerator generator, List<?> words) throws IOException {
        generator.writeStartArray();
        for (Object word : words) {
            if (word instanceof List<?> inner) {
                writeArray(generator, inner);
            } else {
                generator.writeObject(word);
            }
        }
        generator.writeEndArray();
    }
}
