package dev.langpath.tools.convert;

import dev.langpath.catalog.BrokenFileException;
import dev.langpath.catalog.Catalog;
import dev.langpath.catalog.CatalogReader;
import dev.langpath.catalog.Entry;
import dev.langpath.syntax.Bundle;
import dev.langpath.syntax.Syntax;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.document.JsonDocument;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON files that a conversion makes or adds to. */
final class JsonTargets {

    private static final CatalogReader READER = new CatalogReader(ClassLoader.getPlatformClassLoader());
    private static final Bundle.Options DETECTING = new Bundle.Options(null, false, Set.of());

    private final Map<Path, Target> targets = new LinkedHashMap<>();

    private record Target(TextFile file, Catalog before, JsonDocument document) {}

    private static Catalog read(TextFile file, byte[] bytes) {
        try {
            return READER.read(Setup.nameOf(file.path()), bytes);
        } catch (BrokenFileException ex) {
            throw new ToolException(ex.getMessage(), ex);
        }
    }

    private Target target(Path path) {
        return targets.computeIfAbsent(path, own -> {
            TextFile file = TextFile.read(path);
            return new Target(file, read(file, file.bytes()), new JsonDocument(Setup.nameOf(path), file.text()));
        });
    }

    boolean has(Path path, String key) {
        return target(path).before().get(key) != null;
    }

    /** Adds a text unless the file has another; returns why it did not, or null. */
    @Nullable
    String add(Path path, String key, String text) {
        Entry present = target(path).before().get(key);
        return present == null || present.text().isEmpty() || present.text().equals(text)
                ? set(path, key, text)
                : Setup.nameOf(path) + " already has another text for it.";
    }

    /** Sets a text; returns why it could not, or null. */
    @Nullable
    String set(Path path, String key, String text) {
        Target target = target(path);
        try {
            // Flat keys in the source's order, since nesting cannot hold a key that is also a group.
            if (target.before().entries().isEmpty() && !key.equals("$schema")) {
                target.document().append(key, text);
            } else {
                target.document().set(key, text);
            }
            return null;
        } catch (ToolException ex) {
            return ex.getMessage();
        }
    }

    /** Warns of each file that holds ICU, but would be read as another syntax. */
    List<String> notesOnSyntax(Locale locale) {
        List<String> notes = new ArrayList<>();
        for (Target target : targets.values()) {
            Catalog catalog =
                    read(target.file(), target.file().encode(target.document().text()));
            boolean matters = catalog.entries().stream()
                    .map(Entry::text)
                    .anyMatch(text ->
                            text.contains("{") || text.contains("''") || text.contains("$t(") || text.contains("'}"));
            if (matters && new Bundle(catalog, locale, null, DETECTING).syntax() != Syntax.ICU) {
                notes.add(catalog.name()
                        + " holds ICU, but would not be detected as such. Set langpath.messages.syntax to icu.");
            }
        }
        return notes;
    }

    List<Path> write() {
        Changes changes = new Changes();
        targets.values()
                .forEach(target -> changes.put(target.file(), target.document().text()));
        return changes.write();
    }
}
