package dev.langpath.routing;

/**
 * Where the application is reached.
 *
 * @param port the port, or -1 for the scheme's own
 * @param basePath what comes before the locale: a forwarded prefix or the context path, then the servlet path
 */
public record Origin(String scheme, String host, int port, String basePath) {

    public Origin {
        port = port == (scheme.equals("https") ? 443 : 80) ? -1 : port;
    }

    /** The scheme, host and port, as the start of a URL. Empty if the host is unknown. */
    String url() {
        return host.isEmpty() ? "" : scheme + "://" + authority();
    }

    String authority() {
        return port < 0 ? host : host + ":" + port;
    }

    /** Where the path starts in an absolute URL of this host and port; -1 for any other URL. */
    int startOfPath(String url) {
        int start = url.startsWith("//") ? 2 : url.startsWith("http://") ? 7 : url.startsWith("https://") ? 8 : -1;
        if (start < 0 || host.isEmpty()) {
            return -1;
        }
        String authority = authority();
        if (!url.regionMatches(true, start, authority, 0, authority.length())) {
            return -1;
        }
        int end = start + authority.length();
        String usualPort = start == 8 ? ":443" : ":80";
        end += port < 0 && url.startsWith(usualPort, end) ? usualPort.length() : 0;
        return end == url.length() || "/?#".indexOf(url.charAt(end)) >= 0 ? end : -1;
    }
}
