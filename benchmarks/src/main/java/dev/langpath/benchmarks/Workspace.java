package dev.langpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** A temporary folder for generated catalogs and templates. */
record Workspace(Path folder) implements AutoCloseable {

    static Workspace create() throws IOException {
        return new Workspace(Files.createTempDirectory("langpath-benchmark"));
    }

    /** Sections of 100 messages of about 45 characters; one in five has a placeholder and one in twenty a plural. */
    static Map<String, Map<String, String>> messages(int count, String tag) {
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            String ending = i % 20 == 0
                    ? "{n, plural, one {# file} other {# files}}"
                    : i % 5 == 1 ? "for {name} today" : "as plain text";
            sections.computeIfAbsent("section" + i / 100, name -> new LinkedHashMap<>())
                    .put("message" + i, "Message number " + i + " in " + tag + ", " + ending);
        }
        return sections;
    }

    Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return Files.writeString(file, text);
    }

    Path writeJson(String path, Object value) throws IOException {
        return write(path, JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(value));
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }
}
