package dev.langpath.tools.project;

import dev.langpath.locale.LocaleTags;
import dev.langpath.tools.file.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds and names the files of Spring's properties bundles. */
public final class PropertiesBundles {

    private static final String EXTENSION = ".properties";
    private static final Pattern SUFFIX = Pattern.compile("_(?=([a-z]{2,3})((?:[_-][A-Za-z0-9]+)*)$)");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final ResourceBundle.Control NAMES =
            ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    /**
     * @param base the file's path without its locale and extension, which all files of a bundle share
     * @param locale null for the file that all locales fall back to
     */
    public record Member(Path file, Path base, @Nullable Locale locale) {

        /** Java looks for {@code messages_pt_BR}, and so never finds {@code messages_pt-BR} or {@code _pt_br}. */
        public boolean isNamedAsJavaExpects() {
            String name = String.valueOf(file.getFileName());
            // Java also reads the old codes of Hebrew, Indonesian and Yiddish.
            return locale == null
                    || file.equals(pathOf(base, locale))
                    || name.matches(".*_(iw|in|ji)(_[A-Z]{2})?\\.properties");
        }
    }

    private PropertiesBundles() {}

    /** The bundles of {@code spring.messages.basename}, in the order of that list. */
    public static List<Member> of(Setup setup, ApplicationProperties properties) {
        List<String> basenames = configuredBasenames(properties);
        return of(setup, basenames.isEmpty() ? List.of("messages") : basenames);
    }

    /** Empty if the application leaves it to Boot's default. */
    static List<String> configuredBasenames(ApplicationProperties properties) {
        return properties.list("spring.messages.basename");
    }

    static List<Member> of(Setup setup, List<String> basenames) {
        List<Member> members = new ArrayList<>();
        Resources resources = setup.allResources();
        for (String basename : basenames) {
            String base = basename.replaceFirst("^(classpath\\*?:)?/*", "").replace('.', '/');
            String stem = base.substring(base.lastIndexOf('/') + 1);
            String folder = base.substring(0, base.length() - stem.length());
            List<Path> files = resources.resolve(folder).stream()
                    .flatMap(place -> filesIn(place).stream())
                    .filter(resources::copies)
                    .toList();
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                String tag = name.replaceFirst("^" + Pattern.quote(stem) + "_(.+)\\.properties$", "$1");
                Locale locale = LocaleTags.parse(tag);
                if (locale != null || name.equals(stem + EXTENSION)) {
                    members.add(new Member(file, file.resolveSibling(stem), locale));
                }
            }
        }
        return members;
    }

    /** Every bundle in a folder. */
    public static List<Member> in(Path folder) {
        return among(filesIn(folder));
    }

    /** The files that look like part of a bundle, judged by their names alone. */
    static List<Member> among(List<Path> files) {
        return files.stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("(?!application[.-]).+\\.properties"))
                .map(file -> memberOf(file, files))
                .sorted(Comparator.comparing(Member::base))
                .toList();
    }

    private static Member memberOf(Path file, List<Path> files) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.properties$", "");
        for (Matcher suffix = SUFFIX.matcher(name); suffix.find(); ) {
            String stem = name.substring(0, suffix.start());
            Locale locale = LocaleTags.parse(suffix.group(1) + suffix.group(2));
            // In app_msg.properties, "msg" is no language. An unknown code counts only if there is a base file.
            boolean isLanguage =
                    LANGUAGES.contains(suffix.group(1)) || files.contains(file.resolveSibling(stem + EXTENSION));
            if (locale != null && isLanguage) {
                return new Member(file, file.resolveSibling(stem), locale);
            }
        }
        return new Member(file, file.resolveSibling(name), null);
    }

    /** Where a bundle has a locale's texts. */
    static Path pathOf(Path base, Locale locale) {
        return base.resolveSibling(NAMES.toBundleName(String.valueOf(base.getFileName()), locale) + EXTENSION);
    }

    private static List<Path> filesIn(Path folder) {
        return Folders.filesBelow(folder).stream()
                .filter(file -> folder.equals(file.getParent()))
                .toList();
    }
}
