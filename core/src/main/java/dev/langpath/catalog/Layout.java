package dev.langpath.catalog;

import dev.langpath.locale.LocaleTags;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the locale and namespace of a file from its path below a location's root. */
final class Layout {

    private static final String LOCALE = "{locale}";
    private static final String NAMESPACE = "{namespace}";
    private static final Pattern FOLDER = Pattern.compile(
            "(?<locale>[^/.]+)(?:/(?:LC_MESSAGES/)?(?<namespace>.+))?\\.[^./]+", Pattern.CASE_INSENSITIVE);
    /** Hidden files, editors' lock files, and the copies that Finder and Explorer make. */
    private static final Pattern LITTER = Pattern.compile(
            "(^|/)([.#~]|__MACOSX/)| (copy( \\d+)?|\\d+|\\([^/]*\\))\\.[^./]+$", Pattern.CASE_INSENSITIVE);

    record Match(Locale locale, String namespace) {}

    private final String template;
    private final Pattern pattern;

    /** @param template a path with placeholders, or empty for a folder in any of the usual layouts */
    Layout(String template) {
        this.template = template;
        this.pattern = template.isEmpty() ? FOLDER : compile(template);
    }

    private static Pattern compile(String template) {
        String regex = Pattern.quote(template);
        regex = replace(regex, LOCALE, "(?<locale>[^/.]+)", "\\k<locale>");
        regex = replace(regex, NAMESPACE, "(?<namespace>.+)", "\\k<namespace>");
        return Pattern.compile(
                regex + (template.contains(NAMESPACE) ? "" : "(?<namespace>)"), Pattern.CASE_INSENSITIVE);
    }

    private static String replace(String quoted, String placeholder, String first, String later) {
        return quoted.replaceFirst(Pattern.quote(placeholder), Matcher.quoteReplacement("\\E" + first + "\\Q"))
                .replace(placeholder, "\\E" + later + "\\Q");
    }

    @Nullable
    Match match(String path) {
        Matcher matcher = pattern.matcher(path);
        Locale locale = matcher.matches() && !isLitter(path) ? LocaleTags.parse(matcher.group("locale")) : null;
        return locale == null
                ? null
                : new Match(
                        locale,
                        Objects.requireNonNullElse(matcher.group("namespace"), "")
                                .replace('/', '.'));
    }

    static boolean isLitter(String path) {
        return LITTER.matcher(path).find();
    }

    /** The paths to try where files cannot be listed. */
    Map<String, Match> guess(Collection<Locale> locales, List<String> namespaces) {
        String path = !template.isEmpty()
                ? template
                : namespaces.isEmpty() ? LOCALE + ".json" : LOCALE + "/" + NAMESPACE + ".json";
        List<String> names =
                !path.contains(NAMESPACE) ? List.of("") : namespaces.isEmpty() ? List.of("common") : namespaces;
        Map<String, Match> paths = new LinkedHashMap<>();
        for (Locale locale : locales) {
            for (String namespace : names) {
                paths.put(
                        path.replace(LOCALE, locale.toLanguageTag()).replace(NAMESPACE, namespace),
                        new Match(locale, namespace.replace('/', '.')));
            }
        }
        return paths;
    }
}
