package dev.langpath.routing;

import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.SupportedLocales;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A canonical path pattern with its spelling in the locales that translate it. */
record PathnameEntry(String name, PathTemplate canonical, Map<Locale, PathTemplate> translations) {

    /** Reads and checks one entry of the settings, which errors call by the given property name. */
    static PathnameEntry of(
            String property,
            RoutingProperties.Pathname setting,
            SupportedLocales locales,
            BiFunction<String, Locale, @Nullable String> messages) {
        String path = setting.path();
        if (path == null) {
            throw new InvalidSettingException(
                    property + " has no path.", "Add the path that your controller maps, such as path: /about.");
        }
        String name = property + " (" + path + ")";
        PathTemplate canonical = template(property + ".path", path, null);
        Map<Locale, String> written = new LinkedHashMap<>();
        String message = setting.message();
        if (message != null) {
            for (Locale locale : locales.all()) {
                String text = messages.apply(message, locale);
                if (text != null) {
                    written.put(locale, text);
                }
            }
            if (written.isEmpty()) {
                throw new InvalidSettingException(
                        property + ".message is '" + message + "', which no catalog has.",
                        "Add that key with a path as its text, or correct it.");
            }
        }
        setting.translations()
                .forEach((tag, text) ->
                        written.put(locales.require("A key of " + property + ".translations", tag), text));
        Map<Locale, PathTemplate> translations = new HashMap<>();
        written.forEach((locale, text) -> {
            String translation = "The " + locale.toLanguageTag() + " translation of " + name;
            PathTemplate template = template(translation, text, canonical);
            if (!template.variableNames().equals(canonical.variableNames())) {
                throw new InvalidSettingException(
                        translation + " is '" + text + "', with the variables " + template.variableNames() + ", but '"
                                + path + "' has " + canonical.variableNames() + ".",
                        "Use the same variables in both.");
            }
            translations.put(locale, template);
        });
        return new PathnameEntry(name, canonical, translations);
    }

    private static PathTemplate template(String subject, String text, @Nullable PathTemplate canonical) {
        try {
            return new PathTemplate(text, canonical);
        } catch (IllegalArgumentException ex) {
            throw new InvalidSettingException(
                    subject + " is '" + text + "', which is not a usable path pattern: " + ex.getMessage() + ".",
                    "Write a path such as /about, /posts/{id:\\d+} or /docs/{*rest}.");
        }
    }

    PathTemplate in(Locale locale) {
        return translations.getOrDefault(locale, canonical);
    }
}
