package dev.langpath.servlet;

import dev.langpath.locale.SupportedLocales;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/**
 * The cookie that remembers a visitor's locale.
 *
 * @param template the cookie's name and fixed attributes
 * @param secure whether it is sent over HTTPS only; null to follow the request
 */
public record LocaleCookie(
        ResponseCookie template, @Nullable Boolean secure) {

    @Nullable
    Locale read(HttpServletRequest request, SupportedLocales locales) {
        Cookie[] cookies = request.getCookies();
        if (cookies != null) {
            for (Cookie cookie : cookies) {
                if (cookie.getName().equals(template.getName()) && cookie.getValue() != null) {
                    return locales.match(cookie.getValue());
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
