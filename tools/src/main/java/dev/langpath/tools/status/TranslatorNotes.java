package dev.langpath.tools.status;

import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Originals;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.source.Usage;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What helps a translator understand a message: the notes on it, and where it is used. */
public final class TranslatorNotes {

    /** @param file from the project's folder */
    public record Place(String file, int line) {

        @Override
        public String toString() {
            return file + ":" + line;
        }
    }

    private static final int MAX_PLACES = 5;

    private final Path project;
    private final Map<Integer, List<Usage>> usages = new HashMap<>();

    public TranslatorNotes(Workspace workspace, Originals originals) {
        this.project = workspace.setup().folder();
        for (Usage usage : workspace.sources().usages()) {
            Original original = originals.find(workspace.addresses(usage));
            if (original != null) {
                usages.computeIfAbsent(original.index(), index -> new ArrayList<>())
                        .add(usage);
            }
        }
    }

    /** The comments for translators in the sources, a PO entry's extracted ones, and a FormatJS description. */
    public List<String> notesOn(Original original) {
        LocaleFile file = original.file();
        boolean holdsNotes = file.isInProject() && (file.isPo() || file.name().endsWith(".json"));
        return Stream.concat(
                        usagesOf(original).map(Usage::comment),
                        holdsNotes ? file.document().notesOn(original.entry().key()).stream() : Stream.empty())
                .filter(note -> !note.isBlank())
                .distinct()
                .toList();
    }

    /** The first few places where the message is used. */
    public List<Place> placesOf(Original original) {
        return usagesOf(original)
                .map(usage -> new Place(
                        project.relativize(usage.span().file()).toString().replace(File.separatorChar, '/'),
                        usage.span().line()))
                .distinct()
                .limit(MAX_PLACES)
                .toList();
    }

    private Stream<Usage> usagesOf(Original original) {
        return usages.getOrDefault(original.index(), List.of()).stream();
    }
}
