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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the locale and namespace of a file from its path below a location's root. */
final class Layout {

    private static final String LOCALE = "{locale}";
    private static final String NAMESPACE = "{namespace}";

    /** The shape of a language tag. Beside a wildcard, it decides where the locale begins and ends. */
    private static final String TAG = "[a-z]{2,3}(?:[-_@][^/.]+)?";

    /** {@code es.json}, {@code es/cart.json}, or gettext's {@code es/LC_MESSAGES/cart.po}. */
    private static final Pattern USUAL_LAYOUTS = Pattern.compile(
            "(?<locale>[^/.]+)(?:/(?:LC_MESSAGES/)?(?<namespace>.+))?\\.[^./]+", Pattern.CASE_INSENSITIVE);

    /** Hidden files, editors' lock files, and the copies that Finder and Explorer make. */
    private static final Pattern JUNK = Pattern.compile(
            "(^|/)([.#~]|__MACOSX/)| (copy( \\d+)?|\\d+|\\([^/]*\\))\\.[^./]+$", Pattern.CASE_INSENSITIVE);

    /** A placeholder or a wildcard of a template. */
    private static final Pattern VARIABLE = Pattern.compile("\\{locale}|\\{namespace}|\\*\\*/|\\*+");

    /** @param part what the wildcards matched */
    record Match(Locale locale, String namespace, String part) {}

    private final String template;
    private final Pattern pattern;

    /** @param template a path with placeholders and wildcards, or empty for a folder in any of the usual layouts */
    Layout(String template) {
        this.template = template;
        this.pattern = template.isEmpty() ? USUAL_LAYOUTS : compile(template);
    }

    /** Whether a path names the locale, and has no placeholder but that and the namespace. */
    static boolean isTemplate(String path) {
        return path.contains(LOCALE) && !VARIABLE.matcher(path).replaceAll("").contains("{");
    }

    private static Pattern compile(String template) {
        StringBuilder regex = new StringBuilder();
        Matcher variable = VARIABLE.matcher(template);
        int copied = 0;
        while (variable.find()) {
            boolean isRepeated = template.indexOf(variable.group()) < variable.start();
            regex.append(Pattern.quote(template.substring(copied, variable.start())));
            regex.append(regexOf(variable.group(), isRepeated));
            copied = variable.end();
        }
        regex.append(Pattern.quote(template.substring(copied)));
        if (!template.contains(NAMESPACE)) {
            // An empty group, so that every pattern can be asked for its namespace.
            regex.append("(?<namespace>)");
        }
        return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
    }

    /** @param isRepeated whether the template has had this variable before, so that it must match the same text */
    private static String regexOf(String variable, boolean isRepeated) {
        return switch (variable) {
            case LOCALE -> isRepeated ? "\\k<locale>" : "(?<locale>" + TAG + ")";
            case NAMESPACE -> isRepeated ? "\\k<namespace>" : "(?<namespace>.+)";
            case "**/" -> "((?:.+/)?)";
            // The shortest match, so that *_{locale} leaves pt_BR whole.
            case "*" -> "([^/]*?)";
            default -> "(.*?)";
        };
    }

    /** Null for a path that does not fit this layout. */
    @Nullable
    Match match(String path) {
        Matcher matcher = pattern.matcher(path);
        Locale locale = matcher.matches() && !isJunk(path) ? LocaleTags.parse(matcher.group("locale")) : null;
        if (locale == null) {
            return null;
        }
        String namespace = Objects.requireNonNullElse(matcher.group("namespace"), "");
        return new Match(locale, namespace.replace('/', '.'), template.contains("*") ? part(matcher) : "");
    }

    /** Joins the texts of all groups except the locale's. */
    private static String part(Matcher matcher) {
        return IntStream.rangeClosed(1, matcher.groupCount())
                .filter(group -> matcher.start(group) != matcher.start("locale")
                        || matcher.group(group).isEmpty())
                .mapToObj(matcher::group)
                .collect(Collectors.joining());
    }

    /** Whether the location is a plain folder, and not a pattern. */
    boolean isFolder() {
        return template.isEmpty();
    }

    /** A guessed path, with the other names that the file may have in a folder. */
    Stream<String> inEachFormat(String path) {
        return isFolder()
                ? Stream.of(".json", ".po", ".yaml", ".yml").map(extension -> path.replaceFirst("\\.json$", extension))
                : Stream.of(path);
    }

    static boolean isJunk(String path) {
        return JUNK.matcher(path).find();
    }

    /** The paths to try where files cannot be listed. */
    Map<String, Match> guess(Collection<Locale> locales, List<String> namespaces) {
        String path = template;
        if (isFolder()) {
            path = namespaces.isEmpty() ? LOCALE + ".json" : LOCALE + "/" + NAMESPACE + ".json";
        }
        List<String> names = List.of("");
        if (path.contains(NAMESPACE)) {
            names = namespaces.isEmpty() ? List.of("common") : namespaces;
        }
        Map<String, Match> paths = new LinkedHashMap<>();
        for (Locale locale : locales) {
            for (String namespace : names) {
                paths.put(
                        path.replace(LOCALE, locale.toLanguageTag()).replace(NAMESPACE, namespace),
                        new Match(locale, namespace.replace('/', '.'), ""));
            }
        }
        return paths;
    }
}
