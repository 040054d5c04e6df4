package dev.langpath.tools.convert;

import dev.langpath.catalog.Catalog;
import dev.langpath.catalog.Entry;
import dev.langpath.catalog.Problem;
import dev.langpath.message.Node;
import dev.langpath.syntax.BrokenMessageException;
import dev.langpath.syntax.Bundle;
import dev.langpath.syntax.Syntax;
import dev.langpath.tools.document.PoDocument;
import dev.langpath.tools.project.Catalogs;
import dev.langpath.tools.project.LocaleFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Carries the translations of PO files into JSON files, new or existing. */
final class PoToJson {

    private final Catalogs source;
    private final JsonTargets targets = new JsonTargets();
    private final List<String> left = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> spelledOut = new HashSet<>();
    private boolean rewrote;

    PoToJson(Catalogs source) {
        this.source = source;
    }

    /** @param target gives the JSON file for a locale and namespace */
    Conversion convert(BiFunction<Locale, String, Path> target) {
        for (LocaleFile file : List.copyOf(source.files())) {
            if (file.isOwn() && file.isPo()) {
                convert(file, target.apply(file.locale(), file.namespace()));
            }
        }
        // JSON has no source texts, so the default locale's file has to spell out those that only others have.
        for (LocaleFile file : List.copyOf(source.files())) {
            if (file.isOwn() && file.isPo() && !isVerbatim(file)) {
                addSourceTexts(file, target.apply(source.defaultLocale(), file.namespace()));
            }
        }
        if (rewrote) {
            notes.addAll(targets.notesOnSyntax(source.defaultLocale()));
        }
        return new Conversion(targets.write(), left, notes);
    }

    private static boolean isVerbatim(LocaleFile file) {
        return file.document().text().contains(JsonToPo.MARK);
    }

    private void convert(LocaleFile file, Path target) {
        Bundle bundle = file.requireBundle();
        PoDocument document = (PoDocument) file.document();
        boolean verbatim = isVerbatim(file);
        rewrote |= !verbatim;
        for (Entry entry : bundle.catalog().entries()) {
            if (!entry.text().isEmpty()) {
                carry(
                        file,
                        entry,
                        target,
                        () -> verbatim
                                ? entry.text()
                                : toIcu(entry.text(), bundle.compile(entry.key()), file.locale()));
            } else if (document.isFuzzy(entry.key())) {
                left.add(placeOf(file, entry) + "it is marked fuzzy. Review it, and convert again.");
            }
        }
        if (document.hasComments(!verbatim)) {
            notes.add(file.name() + " has comments or obsolete entries, for which JSON has no place.");
        }
    }

    private void addSourceTexts(LocaleFile file, Path target) {
        Bundle bundle = file.requireBundle();
        List<LocaleFile> defaults = source.files(source.defaultLocale(), file.namespace());
        for (Entry entry : bundle.catalog().entries()) {
            boolean hasText = defaults.stream()
                    .map(own -> own.requireBundle().catalog().get(entry.key()))
                    .anyMatch(own -> own != null && !own.text().isEmpty());
            if (!hasText
                    && !targets.has(target, entry.key())
                    && entry.detail() instanceof Entry.Gettext gettext
                    && spelledOut.add(file.namespace() + ":" + entry.key())) {
                carry(
                        file,
                        entry,
                        target,
                        () -> toIcu(gettext.id(), bundle.compileSource(entry.key()), source.defaultLocale()));
            }
        }
    }

    private interface Text {
        String get() throws BrokenMessageException, IcuWriter.Inexpressible;
    }

    private void carry(LocaleFile file, Entry entry, Path target, Text text) {
        try {
            String key = entry.key().replace(Entry.CONTEXT_SEPARATOR, '_');
            String refusal = targets.set(target, key, text.get());
            if (refusal != null) {
                left.add(placeOf(file, entry) + refusal);
            }
        } catch (BrokenMessageException ex) {
            left.add(ex.problem().toString());
        } catch (IcuWriter.Inexpressible ex) {
            left.add(placeOf(file, entry) + ex.getMessage() + ".");
        }
    }

    /** The text as it is written if JSON's ICU reads it as PO's does, which is the usual case. */
    private String toIcu(String text, @Nullable Node message, Locale locale) throws IcuWriter.Inexpressible {
        Bundle.Options icu =
                new Bundle.Options(Syntax.ICU, true, source.options().customFormats());
        Catalog alone = new Catalog("", List.of(new Entry("", text, 0, 0, null)), false);
        try {
            if (message == null || message.equals(new Bundle(alone, locale, null, icu).compile(""))) {
                return text;
            }
        } catch (BrokenMessageException onlyInJson) {
            // Lingui is the more lenient of the two.
        }
        return new IcuWriter(locale).write(Objects.requireNonNullElse(message, Node.EMPTY));
    }

    private static String placeOf(LocaleFile file, Entry entry) {
        return file.name() + ":" + entry.line() + ": " + Problem.printable(entry.key()) + ": ";
    }
}
