package dev.langpath.devtools.project;

import dev.langpath.catalog.Entry;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.edit.TranslationEditor;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.TranslatorNotes;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The project's files at one moment, with a cache of what has been computed from them. */
public final class ProjectSnapshot {

    private final Workspace workspace;
    private final Supplier<TranslationEditor> editor;
    private final Supplier<TranslatorNotes> translatorNotes;
    private final Supplier<Findings> findings;
    private final Map<Locale, LocaleTable> tables = new ConcurrentHashMap<>();

    /** @param separateWorkspace for {@code check}, which is slow and therefore runs without this snapshot's lock */
    ProjectSnapshot(Workspace workspace, Supplier<Workspace> separateWorkspace) {
        this.workspace = workspace;
        this.editor = SingletonSupplier.of(() -> new TranslationEditor(workspace));
        this.translatorNotes = SingletonSupplier.of(
                () -> new TranslatorNotes(workspace, editor().index().originals()));
        this.findings = SingletonSupplier.of(() -> Findings.of(separateWorkspace.get()));
    }

    /**
     * The tools are not thread-safe. Use {@link #workspace}, {@link #editor} and {@link #translatorNotes} only in here.
     */
    public synchronized <T> T withLock(Function<ProjectSnapshot, T> work) {
        return work.apply(this);
    }

    public Workspace workspace() {
        return workspace;
    }

    public TranslationEditor editor() {
        return editor.get();
    }

    public TranslatorNotes translatorNotes() {
        return translatorNotes.get();
    }

    /** Finds a message by its name or key, which may end in a context. Null if the source locale does not have it. */
    public @Nullable Original find(String name) {
        Original named = editor().index().named(name);
        return named != null ? named : editor().find(Entry.withoutContext(name), contextOf(name));
    }

    public static @Nullable String contextOf(String name) {
        int separator = name.indexOf(Entry.CONTEXT_SEPARATOR);
        return separator < 0 ? null : name.substring(separator + 1);
    }

    /** The locales that people translate, the source locale first. */
    public List<Locale> locales() {
        return workspace.catalogs().locales();
    }

    public Locale sourceLocale() {
        return workspace.catalogs().sourceLocale();
    }

    /** @throws ToolException if it is not one of {@link #locales()} */
    public Locale localeOf(String tag) {
        return locales().stream()
                .filter(locale -> locale.toLanguageTag().equals(tag))
                .findFirst()
                .orElseThrow(() -> new ToolException("'" + tag + "' is not a supported locale."));
    }

    /** A file's path relative to the project's folder, which may differ from the working directory. */
    public String nameOf(LocaleFile file) {
        Path folder = workspace.setup().folder();
        return file.isInProject() && file.path().startsWith(folder)
                ? folder.relativize(file.path()).toString().replace(File.separatorChar, '/')
                : file.name();
    }

    /** Only building a table takes the lock, so a search does not wait for other requests. */
    public LocaleTable table(Locale locale) {
        LocaleTable known = tables.get(locale);
        return known != null
                ? known
                : withLock(snapshot -> tables.computeIfAbsent(locale, key -> LocaleTable.of(this, key)));
    }

    public Findings findings() {
        return findings.get();
    }
}
