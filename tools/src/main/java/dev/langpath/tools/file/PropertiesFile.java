package dev.langpath.tools.file;

import dev.langpath.tools.ToolException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Reads a properties file as {@link Properties} does, but keeps its order, lines and comments. */
public final class PropertiesFile {

    /** @param comments the comment lines since the property before it, without their marks */
    public record Property(String key, String value, int line, List<String> comments) {}

    private PropertiesFile() {}

    public static List<Property> read(Path file, String text) {
        List<Property> properties = new ArrayList<>();
        List<String> comments = new ArrayList<>();
        List<String> lines = text.lines().toList();
        int next = 0;
        while (next < lines.size()) {
            int line = ++next;
            StringBuilder logical = new StringBuilder(lines.get(line - 1));
            String start = logical.toString().stripLeading();
            if (start.startsWith("#") || start.startsWith("!")) {
                comments.add(start.substring(1).strip());
                continue;
            }
            while (continues(lines.get(next - 1)) && next < lines.size()) {
                logical.append('\n').append(lines.get(next++));
            }
            Properties one = load(file, line, logical.toString());
            for (String key : one.stringPropertyNames()) {
                properties.add(new Property(key, one.getProperty(key, ""), line, List.copyOf(comments)));
                comments.clear();
            }
        }
        return properties;
    }

    private static boolean continues(String line) {
        int backslashes = 0;
        while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }

    private static Properties load(Path file, int line, String text) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException ex) {
            throw new ToolException(
                    file + ":" + line + ": \\u needs four hexadecimal digits. Write a backslash as \\\\.", ex);
        }
        return properties;
    }
}
