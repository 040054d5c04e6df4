package dev.langpath.servertests;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A response, with the target that it answers. */
record Reply(String target, int status, List<String> headerLines, String body) {

    static Reply parse(String target, String text) {
        String[] parts = text.split("\r\n\r\n", 2);
        List<String> lines = parts[0].lines().toList();
        return new Reply(
                target, Integer.parseInt(lines.get(0).split(" ")[1]), lines.subList(1, lines.size()), parts[1]);
    }

    List<String> headers(String name) {
        return headerLines.stream()
                .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .map(line -> line.substring(name.length() + 1).strip())
                .toList();
    }

    @Nullable
    String header(String name) {
        return headers(name).isEmpty() ? null : String.join(", ", headers(name));
    }

    /** The location as a path if it is on the test's own site, as servers differ in whether they write the host. */
    @Nullable
    String location() {
        String location = header("Location");
        return location == null ? null : location.replaceFirst("^http://" + Pattern.quote(Client.HOST) + "(?=/)", "");
    }

    /** Whether the server's own security refused. Boot 3's error page reports that as a 500 on Jetty. */
    boolean isForbidden() {
        return status == 403 || (status == 500 && body.contains("\"status\":999"));
    }

    /** The status, then the location or the body. */
    String summary() {
        return status + " " + (location() != null ? location() : body.strip());
    }

    List<String> links() {
        return Pattern.compile("href=\"([^\"]*)\"")
                .matcher(body)
                .results()
                .map(link -> link.group(1))
                .toList();
    }
}
