package dev.langpath.devtools.web;

import dev.langpath.catalog.JsonWriter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads and writes JSON with Jackson's streaming core, which langpath has whichever Jackson the application uses. */
final class Json {

    private static final JsonFactory FACTORY = new JsonFactory();
    private static final JsonWriter WRITER = new JsonWriter(Json::convertRecordOrEnum);

    private Json() {}

    /** Objects become maps, arrays lists, and every other value its text or null. */
    static @Nullable Object read(byte[] json) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
            parser.nextToken();
            return read(parser);
        }
    }

    private static @Nullable Object read(JsonParser parser) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                members.put(name, read(parser));
            }
            return members;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return items;
        }
        return parser.getValueAsString();
    }

    /** Takes public records, maps, lists, enums and simple values. */
    static byte[] write(Object value) {
        return WRITER.toBytes(value);
    }

    private static Object convertRecordOrEnum(Object value) {
        if (value instanceof Record) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                members.put(component.getName(), ReflectionUtils.invokeMethod(component.getAccessor(), value));
            }
            return members;
        }
        return value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value;
    }
}
