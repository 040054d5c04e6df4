package dev.langpath.tools.edit;

import dev.langpath.lookup.CatalogIndex.Address;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.Translation;
import dev.langpath.tools.status.TranslationIndex;
import dev.langpath.tools.status.TranslationRecord;
import dev.langpath.tools.status.TranslationRecord.Row;
import dev.langpath.tools.status.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Updates the record of translations after edits, by comparing the edited catalogs with those on disk. It does not
 * create a record for a project that has none.
 */
final class RecordKeeper {

    private final Workspace workspace;

    /** The locales in which each entry was set. */
    private final Map<Address, Set<Locale>> editedLocalesByAddress = new HashMap<>();

    /** The address on disk of each message that was renamed. */
    private final Map<Address, Address> oldAddresses = new HashMap<>();

    private boolean removed;

    RecordKeeper(Workspace workspace) {
        this.workspace = workspace;
    }

    void noteSet(Address address, LocaleFile file) {
        editedLocalesByAddress.computeIfAbsent(address, key -> new HashSet<>()).add(file.locale());
    }

    void noteRemoval() {
        removed = true;
    }

    void noteRename(Address from, Address to) {
        oldAddresses.put(to, Objects.requireNonNullElse(oldAddresses.remove(from), from));
        Set<Locale> locales = editedLocalesByAddress.remove(from);
        if (locales != null) {
            editedLocalesByAddress.put(to, locales);
        }
    }

    void addEditsTo(Changes changes) {
        boolean edited = removed || !editedLocalesByAddress.isEmpty() || !oldAddresses.isEmpty();
        if (!edited || !new TranslationRecord(workspace.setup().folder()).exists()) {
            return;
        }
        TranslationIndex before = new TranslationIndex(new Workspace(workspace.setup()));
        TranslationIndex after = new TranslationIndex(workspace);
        List<Locale> locales = Stream.concat(before.writtenLocales().stream(), after.writtenLocales().stream())
                .distinct()
                .toList();
        for (Original old : before.messages()) {
            String name = before.nameOf(old);
            if (after.named(name) == null) {
                locales.forEach(locale -> after.record().remove(locale, name));
            }
        }
        Map<Integer, Set<Locale>> editedLocalesByMessage = groupEditedLocalesByMessage(after);
        for (Original message : after.messages()) {
            Address oldAddress = oldAddresses.getOrDefault(message.address(), message.address());
            Set<Locale> editedLocales = editedLocalesByMessage.getOrDefault(message.index(), Set.of());
            // A rename also rewrites the references to its key, which changes no meaning.
            boolean mayRefer = !oldAddresses.isEmpty()
                    && Wording.of(message).texts().values().stream().anyMatch(text -> text.contains("$t("));
            if (!editedLocales.isEmpty() || mayRefer || !oldAddress.equals(message.address())) {
                Original old = before.originals().in(oldAddress.namespace()).get(oldAddress.key());
                locales.forEach(locale -> updateRow(before, old, after, message, locale, editedLocales));
            }
        }
        after.record().addEditsTo(changes);
    }

    private Map<Integer, Set<Locale>> groupEditedLocalesByMessage(TranslationIndex index) {
        Map<Integer, Set<Locale>> byMessage = new HashMap<>();
        editedLocalesByAddress.forEach((address, locales) -> {
            // A plural form that the source language lacks, such as items_few, is found without its suffix.
            String name = TranslationIndex.nameOf(workspace.catalogs(), address);
            for (String key : List.of(name, PluralKeys.withoutSuffix(name))) {
                Original message = index.originals().find(workspace.catalogs().addresses(key));
                if (message != null) {
                    byMessage
                            .computeIfAbsent(message.index(), number -> new HashSet<>())
                            .addAll(locales);
                    break;
                }
            }
        });
        return byMessage;
    }

    /** @param editedLocales the locales in which the message was set */
    private static void updateRow(
            TranslationIndex before,
            @Nullable Original old,
            TranslationIndex after,
            Original message,
            Locale locale,
            Set<Locale> editedLocales) {
        Translation now = after.writtenIn(message, locale);
        Translation was = old == null ? null : before.writtenIn(old, locale);
        String name = after.nameOf(message);
        String sourceDigest = after.sourceDigestOf(message);
        if (editedLocales.contains(locale)) {
            // A person has just set or emptied this translation.
            if (now == null) {
                after.record().remove(locale, name);
            } else {
                after.record()
                        .put(locale, name, new Row(sourceDigest, now.wording().digest(), false));
            }
        } else if (now != null && old != null && was != null) {
            // The translation keeps its state, unless the source text was set: then it becomes outdated.
            String oldSourceDigest = before.sourceDigestOf(old);
            Row recorded = before.record()
                    .rowOf(locale, before.nameOf(old), was.wording().digest());
            // A translation without a row counts as a person's, made from the source text that was on disk.
            String madeFrom = recorded != null ? recorded.sourceDigest() : oldSourceDigest;
            boolean byMachine = recorded != null && recorded.byMachine();
            if (madeFrom.equals(oldSourceDigest) && editedLocales.stream().noneMatch(after::isSource)) {
                madeFrom = sourceDigest;
            }
            after.record().put(locale, name, new Row(madeFrom, now.wording().digest(), byMachine));
        }
    }
}
