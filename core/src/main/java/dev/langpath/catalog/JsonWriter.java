package dev.langpath.catalog;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.util.Collection;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/**
 * Writes maps, collections, numbers, booleans and null as JSON, and any other value as its text. It uses only Jackson
 * 3's core, because an application on Boot 3 has no Jackson 3 mapper.
 */
public final class JsonWriter {

    public static final JsonWriter PLAIN = new JsonWriter(UnaryOperator.identity());

    private final UnaryOperator<Object> converter;

    /** @param converter replaces each value before it is written, such as a record by a map */
    public JsonWriter(UnaryOperator<Object> converter) {
        this.converter = converter;
    }

    /** The value in UTF-8. */
    public byte[] toBytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonReader.JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
            write(value, json);
        }
        return bytes.toByteArray();
    }

    public String toText(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonReader.JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, json);
        }
        return text.toString();
    }

    private void write(@Nullable Object original, JsonGenerator json) {
        Object value = original == null ? null : converter.apply(original);
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            members.forEach((name, member) -> write(member, json.writeName(String.valueOf(name))));
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            items.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Number number) {
            json.writeNumber(number.toString());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }
}
