package dev.langpath.devtools.web;

import dev.langpath.devtools.recording.Recording;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.HtmlUtils;

/** Adds the editor's script element after the end of a page, where it changes nothing that the application wrote. */
final class ScriptInjector {

    private static final Pattern DOCUMENT = Pattern.compile("(?i)<(!doctype|html|head|body)[\\s>]");
    private static final Pattern POLICY = Pattern.compile("(?i)" + SecurityPolicy.HEADER);

    private final boolean isNavigation;
    private final String element;
    private final SecurityPolicy policy;

    ScriptInjector(HttpServletRequest request, String token, Recording recording) {
        HttpServletRequest original = Guard.unwrapped(request);
        String base = original.getContextPath() + Endpoints.PATH;
        String nonce = UUID.randomUUID().toString();
        String origin = Guard.originOf(original);
        this.isNavigation = "navigate".equals(original.getHeader("Sec-Fetch-Mode"));
        // A Content Security Policy cannot name an IPv6 address, such as [::1].
        this.policy = new SecurityPolicy(origin.contains("[") ? "'self'" : origin + base + "/", nonce);
        this.element =
                "<script type=\"module\" src=\"%s/page.js\" nonce=\"%s\" data-langpath-token=\"%s\" data-recording=\"%s\" data-method=\"%s\"></script>"
                        .formatted(
                                HtmlUtils.htmlEscape(base),
                                nonce,
                                token,
                                recording.id(),
                                HtmlUtils.htmlEscape(original.getMethod()));
    }

    /** Whether a request is for a page to show, and not for a fragment or data that a script will use. */
    static boolean isForPage(HttpServletRequest request) {
        String mode = request.getHeader("Sec-Fetch-Mode");
        return mode != null
                ? mode.equals("navigate")
                : request.getHeader("HX-Request") == null && request.getHeader("X-Requested-With") == null;
    }

    /**
     * Returns the page with the script, and updates the headers. It adds only ASCII, so the charset does not matter.
     */
    String injectInto(String page, HttpServletResponse response) {
        // If the browser did not say that it is navigating, this may be a fragment. Only a whole document qualifies.
        if (page.isEmpty() || (!isNavigation && !DOCUMENT.matcher(page).find())) {
            return page;
        }
        widenPolicyHeaders(response);
        // A cached copy of the page would have an expired token and recording id.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        String edited = widenMetaPolicies(page) + element;
        String length = response.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null) {
            response.setContentLengthLong(Long.parseLong(length) + edited.length() - page.length());
        }
        return edited;
    }

    private void widenPolicyHeaders(HttpServletResponse response) {
        for (String name : SecurityPolicy.HEADERS) {
            List<String> values = List.copyOf(response.getHeaders(name));
            for (int i = 0; i < values.size(); i++) {
                if (i == 0) {
                    response.setHeader(name, policy.widen(values.get(i)));
                } else {
                    response.addHeader(name, policy.widen(values.get(i)));
                }
            }
        }
    }

    private String widenMetaPolicies(String page) {
        if (!POLICY.matcher(page).find()) {
            return page;
        }
        List<Element> metas =
                new ArrayList<>(Jsoup.parse(page, Parser.htmlParser().setTrackPosition(true))
                        .select("meta[http-equiv=" + SecurityPolicy.HEADER + "][content]"));
        // From the last to the first, so that an edit does not move those still to come.
        Collections.reverse(metas);
        StringBuilder edited = new StringBuilder(page);
        for (Element meta : metas) {
            Range value = meta.attributes().sourceRange("content").valueRange();
            String widened = policy.widen(meta.attr("content"));
            if (!widened.equals(meta.attr("content"))) {
                edited.replace(value.startPos(), value.endPos(), HtmlUtils.htmlEscape(widened));
            }
        }
        return edited.toString();
    }
}
