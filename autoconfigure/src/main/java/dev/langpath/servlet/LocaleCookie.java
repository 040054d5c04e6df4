package dev.langpath.servlet;

import dev.langpath.locale.BoundedCache;
import dev.langpath.locale.LocaleTags;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** The cookie that remembers a visitor's locale. */
public final class LocaleCookie {

    private static final int CACHE_SIZE = 256;
    private static final int MAX_VALUE_LENGTH = 64;

    private final ResponseCookie template;
    private final @Nullable Boolean secure;
    // Parsing the tag would be the largest cost of routing a request.
    private final BoundedCache<String, Optional<Locale>> locales =
            new BoundedCache<>(CACHE_SIZE, value -> Optional.ofNullable(LocaleTags.parse(value)));

    /**
     * @param template the cookie's name and fixed attributes
     * @param secure whether it is sent over HTTPS only; null to follow the request
     */
    public LocaleCookie(ResponseCookie template, @Nullable Boolean secure) {
        this.template = template;
        this.secure = secure;
    }

    @Nullable
    Locale read(HttpServletRequest request) {
        Cookie[] cookies = request.getCookies();
        if (cookies != null) {
            for (Cookie cookie : cookies) {
                if (cookie.getName().equals(template.getName()) && cookie.getValue() != null) {
                    return cookie.getValue().length() > MAX_VALUE_LENGTH
                            ? null
                            : locales.get(cookie.getValue()).orElse(null);
                }
            }
        }
        return null;
    }

    /** Writes the cookie, or removes it for no locale. */
    void write(HttpServletRequest request, HttpServletResponse response, @Nullable Locale locale) {
        String contextPath = request.getContextPath();
        ResponseCookie cookie = template.mutate()
                .value(locale == null ? "" : locale.toLanguageTag())
                .maxAge(locale == null ? Duration.ZERO : template.getMaxAge())
                // The context path may come from a forwarded header.
                .path(contextPath.matches("(/[\\w.~%@+-]+)+") ? contextPath : "/")
                .secure(secure != null ? secure : request.isSecure())
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }
}
