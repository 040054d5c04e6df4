package dev.langpath.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The files of the measured application, once for langpath and once for stock Spring. */
final class Site {

    static final List<String> TAGS = List.of("en", "es", "de", "fr", "it");

    private static final int MESSAGES = 100;
    private static final int LINKS = 30;

    private Site() {}

    static Workspace create(boolean langpath) throws IOException {
        Workspace workspace = Workspace.create();
        for (String tag : TAGS) {
            Map<String, Map<String, String>> messages = Workspace.messages(MESSAGES, tag);
            if (langpath) {
                workspace.writeJson("i18n/" + tag + "/common.json", messages);
            } else {
                workspace.write(
                        tag.equals("en") ? "messages.properties" : "messages_" + tag + ".properties",
                        properties(messages));
            }
        }
        workspace.write("application.properties", settings(langpath ? TAGS : List.of()));
        workspace.write("static/site.css", "body { margin: 0 }\n".repeat(50));
        workspace.write("templates/page.html", page(langpath));
        return workspace;
    }

    /** Never empty, as Boot takes a shorter way through a file that is, and no real application's is. */
    static String settings(List<String> tags) {
        return "spring.application.name=measured\n"
                + (tags.isEmpty() ? "" : "langpath.supported-locales=" + String.join(",", tags));
    }

    private static String properties(Map<String, Map<String, String>> messages) {
        StringBuilder lines = new StringBuilder();
        messages.forEach((section, texts) -> texts.forEach((key, text) -> lines.append("common." + section + "." + key
                + "="
                + text.replace("{name}", "{0}").replaceFirst("\\{n, plural.*", "{0,choice,1#{0} file|1<{0} files}")
                + "\n")));
        return lines.toString();
    }

    private static String page(boolean langpath) {
        StringBuilder page = new StringBuilder("<!DOCTYPE html><html><body>\n");
        page.append(
                langpath
                        ? "<i18n:switcher/>"
                        : TAGS.stream()
                                .map(tag -> "<li><a th:href=\"@{/page(lang=" + tag + ")}\" hreflang=\"" + tag + "\">"
                                        + tag + "</a></li>")
                                .collect(Collectors.joining("", "<nav><ul>", "</ul></nav>")));
        for (int i = 0; i < MESSAGES; i++) {
            String arguments = i % 20 == 0 ? "(" + (i + 2) + ")" : i % 5 == 1 ? "('Ann')" : "";
            String text = " th:text=\"#{common.section0.message" + i + arguments + "}\"";
            page.append(
                    i < LINKS ? "<a th:href=\"@{/section/" + i + "}\"" + text + "></a>\n" : "<p" + text + "></p>\n");
        }
        return page.append("</body></html>").toString();
    }
}
