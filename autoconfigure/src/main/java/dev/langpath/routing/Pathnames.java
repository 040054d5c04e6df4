package dev.langpath.routing;

import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.SupportedLocales;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Translates between canonical paths and their spelling in each locale. Paths here have no prefix. */
final class Pathnames {

    private final List<PathnameEntry> entries = new ArrayList<>();
    private final Spellings canonical = new Spellings();
    private final Spellings anyLocale = new Spellings();
    private final Map<Locale, Spellings> byLocale = new HashMap<>();

    Pathnames(
            SupportedLocales locales,
            List<RoutingProperties.Pathname> settings,
            BiFunction<String, Locale, @Nullable String> messages) {
        for (RoutingProperties.Pathname setting : settings) {
            PathnameEntry entry =
                    PathnameEntry.of("langpath.routing.pathnames[" + entries.size() + "]", setting, locales, messages);
            entries.add(entry);
            PathnameEntry twin = canonical.add(entry.canonical(), entry);
            if (twin != null) {
                throw new InvalidSettingException(
                        twin.name() + " and " + entry.name() + " have the same path.", "Merge the two entries.");
            }
            for (Locale locale : locales.all()) {
                PathTemplate spelling = entry.in(locale);
                PathnameEntry other = byLocale.computeIfAbsent(locale, unused -> new Spellings())
                        .add(spelling, entry);
                if (other != null) {
                    throw new InvalidSettingException(
                            other.name() + " and " + entry.name() + " are both '" + spelling.shape() + "' in "
                                    + locale.toLanguageTag() + ".",
                            "Translate one of them differently.");
                }
                anyLocale.add(spelling, entry);
            }
        }
    }

    List<PathnameEntry> entries() {
        return entries;
    }

    /** The canonical path that a path spells in the given locale, or else as it is, or else in any other locale. */
    String resolve(String path, @Nullable Locale locale) {
        if (entries.isEmpty()) {
            return path;
        }
        Spellings own = byLocale.get(locale);
        Spellings.Match match = own == null ? null : own.find(path);
        if (match != null && !match.entry().translations().containsKey(locale)) {
            return path;
        }
        if (match == null && canonical.find(path) == null) {
            match = anyLocale.find(path);
        }
        return match == null ? path : match.as(match.entry().canonical());
    }

    String localize(String path, Locale locale) {
        Spellings.Match match = entries.isEmpty() ? null : canonical.find(path);
        PathTemplate translation =
                match == null ? null : match.entry().translations().get(locale);
        if (match == null || translation == null) {
            return path;
        }
        String localized = match.as(translation);
        // A variable's value can spell another page, as "new" does in /posts/{slug} beside /posts/new.
        return translation.isLiteral() || leadsTo(localized, locale, path) ? localized : path;
    }

    /** Whether a redirect can mend this spelling of a canonical path, and the mended one needs no other. */
    boolean isMisspelled(String path, Locale locale, String canonicalPath) {
        if (entries.isEmpty()) {
            return false;
        }
        String right = localize(canonicalPath, locale);
        return !RawUrl.key(right).equals(RawUrl.key(path)) && leadsTo(right, locale, canonicalPath);
    }

    private boolean leadsTo(String path, Locale locale, String canonicalPath) {
        return RawUrl.key(resolve(path, locale)).equals(RawUrl.key(canonicalPath));
    }
}
