package dev.langpath.tools.translate;

import java.util.HashMap;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads a server's JSON reply without Jackson's data binding, which the tools do not carry. */
final class JsonStrings {

    private static final JsonFactory JSON = new JsonFactory();

    private JsonStrings() {}

    /** A document's strings by their JSON Pointer, such as {@code /error/message}. None if it is not JSON. */
    static Map<String, String> in(String text) {
        Map<String, String> strings = new HashMap<>();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    strings.put(parser.streamReadContext().pathAsPointer().toString(), parser.getString());
                }
            }
            return strings;
        } catch (JacksonException ex) {
            return Map.of();
        }
    }
}
