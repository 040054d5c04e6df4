package dev.langpath.tools.convert;

import dev.langpath.catalog.Problem;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.PropertiesFile;
import dev.langpath.tools.file.PropertiesFile.Property;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.ApplicationProperties;
import dev.langpath.tools.project.PropertiesBundles.Member;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.source.Sources;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts Spring's properties bundles to ICU in JSON, one file a locale, under the same keys. */
final class PropertiesToJson {

    private final Locale defaultLocale;
    private final Sources sources;
    private final boolean alwaysFormat;
    private final @Nullable Charset charset;
    private final List<String> left = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private final Map<Locale, NumberStyles> numbers = new HashMap<>();

    /** What holds for a key in every locale is said once. */
    private final Set<String> said = new HashSet<>();

    private record Message(Path file, Property property) {

        String place() {
            return Setup.nameOf(file) + ":" + property.line() + ": " + Problem.printable(property.key()) + ": ";
        }
    }

    PropertiesToJson(Locale defaultLocale, ApplicationProperties settings, Sources sources) {
        this.sources = sources;
        this.defaultLocale = defaultLocale;
        this.alwaysFormat = Boolean.parseBoolean(settings.get("spring.messages.always-use-message-format"));
        String encoding = settings.get("spring.messages.encoding");
        try {
            this.charset = encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException ex) {
            throw new ToolException("spring.messages.encoding is '" + encoding + "', which is no charset.", ex);
        }
    }

    /** @param target gives the file for a locale */
    Conversion convert(List<Member> members, Function<Locale, Path> target) {
        Map<Locale, Map<String, Message>> messages = new LinkedHashMap<>();
        messages.put(defaultLocale, new LinkedHashMap<>());
        // A bundle's own file for the default locale wins over its base file.
        for (Member member : members.stream()
                .sorted(Comparator.comparing(member -> member.locale() == null))
                .toList()) {
            Map<String, Message> own = messages.computeIfAbsent(
                    Objects.requireNonNullElse(member.locale(), defaultLocale), locale -> new LinkedHashMap<>());
            read(member.file()).forEach(own::putIfAbsent);
        }

        JsonTargets targets = new JsonTargets();
        messages.forEach((locale, own) -> own.forEach((key, message) -> {
            List<String> texts = messages.values().stream()
                    .flatMap(any -> Stream.ofNullable(any.get(key)))
                    .map(any -> any.property().value())
                    .toList();
            String text = toIcu(message, new ArgumentTypes(key, texts, sources), locale);
            String refusal = text == null ? null : targets.add(target.apply(locale), key, text);
            if (refusal != null) {
                left.add(message.place() + refusal);
            }
        }));

        notes.addAll(targets.notesOnSyntax(defaultLocale));
        return new Conversion(targets.write(), left, notes);
    }

    private Map<String, Message> read(Path path) {
        TextFile file = TextFile.read(path);
        boolean legacy = charset != null && !charset.name().startsWith("UTF-");
        Map<String, Message> messages = new LinkedHashMap<>();
        String text = legacy && charset != null ? new String(file.bytes(), charset) : file.text();
        if (!legacy && file.isLatin1()) {
            notes.add(Setup.nameOf(path) + " is not UTF-8, so it was read as Latin-1. If it is in another code page,"
                    + " set spring.messages.encoding and convert again.");
        }
        for (Property property : PropertiesFile.read(path, text)) {
            Message earlier = messages.put(property.key(), new Message(path, property));
            if (earlier != null) {
                notes.add(earlier.place() + "line " + property.line() + " sets it again, and wins as it did before.");
            }
        }
        if (messages.values().stream()
                .anyMatch(message -> !message.property().comments().isEmpty())) {
            notes.add(Setup.nameOf(path) + " has comments, for which JSON has no place.");
        }
        return messages;
    }

    private void noteOnce(Message message, String note) {
        if (said.add(message.property().key() + ": " + note)) {
            notes.add(message.place() + note);
        }
    }

    private @Nullable String toIcu(Message message, ArgumentTypes types, Locale locale) {
        String value = message.property().value();
        if (value.isEmpty()) {
            notes.add(message.place()
                    + "an empty text counts as untranslated, unless langpath.messages.keep-empty is set.");
        }
        if (!alwaysFormat && !types.areGivenTo(value)) {
            if (value.contains("''")) {
                notes.add(message.place()
                        + "it has no arguments, so Spring showed both apostrophes of ''. So does the JSON.");
            }
            return IcuText.of(value);
        }
        try {
            String icu = new JavaMessages(
                            locale,
                            types,
                            numbers.computeIfAbsent(locale, NumberStyles::new),
                            note -> noteOnce(message, note))
                    .toIcu(value);
            if (new MessageFormat(value, locale).getFormats().length == 0
                    && value.matches("(?s)[^']*'[^'{]+\\{\\d.*")) {
                notes.add(message.place()
                        + "its lone apostrophe hid its placeholders, so they are text in the JSON too.");
            }
            return icu;
        } catch (IllegalArgumentException ex) {
            left.add(message.place() + "MessageFormat cannot read it: " + ex.getMessage());
            return null;
        }
    }
}
