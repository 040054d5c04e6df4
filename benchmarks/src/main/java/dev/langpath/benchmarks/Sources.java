package dev.langpath.benchmarks;

import dev.langpath.Translations;
import dev.langpath.autoconfigure.LangpathAutoConfiguration;
import dev.langpath.autoconfigure.LangpathMessagesAutoConfiguration;
import dev.langpath.messagesource.LangpathMessageSource;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.env.MapPropertySource;

/** The same three messages among 200 others, written for each contender. */
final class Sources {

    static final int PLAIN_KEYS = 128;
    static final String ICU_TWO = "Hello {0}, you have mail from {1}.";
    static final String ICU_PLURAL = "{0, plural, one {# item in your cart} other {# items in your cart}}";

    private Sources() {}

    static MessageSource of(String name, Workspace workspace) throws IOException {
        Map<String, Object> messages = new LinkedHashMap<>();
        IntStream.range(0, 200).forEach(i -> messages.put("plain" + i, "A plain message, number " + i));
        String two = "Hello {{name}}, you have mail from {{sender}}.";
        switch (name) {
            case "icu" ->
                messages.putAll(Map.of(
                        "two",
                        two.replace("{{", "{").replace("}}", "}"),
                        "plural",
                        ICU_PLURAL.replace("{0", "{count")));
            case "i18next" ->
                messages.putAll(Map.of(
                        "two",
                        two,
                        "plural_one",
                        "{{count, number}} item in your cart",
                        "plural_other",
                        "{{count, number}} items in your cart"));
            case "sveltekit" ->
                messages.putAll(
                        Map.of("two", two, "plural", "{{count:number}} {{count; 1:item; default:items}} in your cart"));
            case "inlang" ->
                messages.putAll(Map.of(
                        "two",
                        two.replace("{{", "{").replace("}}", "}"),
                        "plural",
                        List.of(Map.of(
                                "declarations",
                                List.of("input count", "local form = count: plural", "local n = count: number"),
                                "match",
                                new TreeMap<>(Map.of(
                                        "form=one",
                                        "{n} item in your cart",
                                        "form=other",
                                        "{n} items in your cart"))))));
            case "gettext" -> {
                return gettext(messages, workspace);
            }
            default -> {
                return spring(name, messages, workspace);
            }
        }
        workspace.writeJson("en/common.json", messages);
        return langpath(workspace);
    }

    @SuppressWarnings("OrphanedFormatString")
    private static MessageSource gettext(Map<String, Object> plain, Workspace workspace) throws IOException {
        StringBuilder po = new StringBuilder("""
                #, c-format
                msgid "two"
                msgstr "Hello %s, you have mail from %s."

                msgid "plural"
                msgid_plural "{count} items"
                msgstr[0] "{count, number} item in your cart"
                msgstr[1] "{count, number} items in your cart"
                """);
        plain.forEach((key, text) -> po.append("msgid \"" + key + "\"\nmsgstr \"" + text + "\"\n"));
        workspace.write("en/common.po", po.toString());
        return langpath(workspace);
    }

    private static MessageSource langpath(Workspace workspace) {
        return new LangpathMessageSource(Translations.builder()
                .supportedLocales("en", "es")
                .fallbacks("es", "en")
                .locations("file:" + workspace.folder())
                .build());
    }

    private static MessageSource spring(String name, Map<String, Object> messages, Workspace workspace)
            throws IOException {
        messages.put("two", ICU_TWO);
        messages.put(
                "plural",
                "{0,choice,0#{0,number} items in your cart|1#{0,number} item in your cart|1<{0,number} items in your cart}");
        workspace.write(
                "messages_en.properties",
                messages.entrySet().stream()
                        .map(message -> "common." + message.getKey() + "=" + message.getValue())
                        .collect(Collectors.joining("\n")));
        if (name.equals("reloadable")) {
            ReloadableResourceBundleMessageSource source = new ReloadableResourceBundleMessageSource();
            source.setBasename(workspace.folder().toUri() + "messages");
            return source;
        }
        ClassLoader loader =
                new URLClassLoader(new URL[] {workspace.folder().toUri().toURL()});
        if (name.equals("properties")) {
            workspace.write("messages.properties", "");
            return starter(loader);
        }
        ResourceBundleMessageSource source = new ResourceBundleMessageSource();
        source.setBundleClassLoader(loader);
        source.setBasename("messages");
        return source;
    }

    /** The starter's source over properties files. English is not its default locale, which is the longer way. */
    private static MessageSource starter(ClassLoader loader) {
        // Its note that there is no catalog would stand between the figures.
        LogManager.getLogManager().reset();
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.setClassLoader(loader);
        context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("benchmark", Map.of("langpath.supported-locales", "es,en")));
        context.register(LangpathAutoConfiguration.class, LangpathMessagesAutoConfiguration.class);
        context.refresh();
        return context.getBean("messageSource", MessageSource.class);
    }
}
