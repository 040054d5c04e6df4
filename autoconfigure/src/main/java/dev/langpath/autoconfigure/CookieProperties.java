package dev.langpath.autoconfigure;

import dev.langpath.locale.InvalidSettingException;
import dev.langpath.servlet.LocaleCookie;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.http.ResponseCookie;
import org.springframework.util.StringUtils;

/**
 * The cookie that remembers a visitor's choice of locale.
 *
 * @param enabled Whether to remember a visitor's choice of locale in a cookie.
 * @param name Name of the cookie.
 * @param maxAge Lifetime of the cookie. A negative one lasts until the browser closes. If a duration suffix is not
 *     specified, seconds will be used.
 * @param domain Domain of the cookie, to share it with subdomains.
 * @param sameSite SameSite attribute of the cookie.
 * @param secure Whether the cookie is sent over HTTPS only. Defaults to whether the request is secure.
 */
@ConfigurationProperties("langpath.cookie")
record CookieProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("LOCALE") String name,

        @DefaultValue("365d") @DurationUnit(ChronoUnit.SECONDS)
        Duration maxAge,

        @Nullable String domain,
        @DefaultValue("lax") SameSite sameSite,
        @Nullable Boolean secure) {

    /** The checked cookie, or null if it is turned off. */
    @Nullable
    LocaleCookie toCookie() {
        if (!enabled) {
            return null;
        }
        require(name.matches("[\\w!#%&'*+.^`|~-]+"), "name", name, "Use letters, digits, '_' and '-'.");
        require(
                !maxAge.isZero(),
                "max-age",
                "0",
                "Give a lifetime such as 30d, or set langpath.cookie.enabled to false.");
        require(
                !StringUtils.hasText(domain) || domain.matches("\\.?[a-zA-Z0-9]+(?:(?:\\.|-+)[a-zA-Z0-9]+)*"),
                "domain",
                domain,
                "Write a name such as example.com, with no scheme or port.");
        boolean crossSite = sameSite == SameSite.NONE;
        require(
                !crossSite || !Boolean.FALSE.equals(secure),
                "secure",
                "false",
                "Remove it: browsers drop such a cookie with same-site none.");
        ResponseCookie template = ResponseCookie.from(name)
                .httpOnly(true)
                .maxAge(maxAge)
                .domain(StringUtils.hasText(domain) ? domain : null)
                .sameSite(StringUtils.capitalize(sameSite.name().toLowerCase(Locale.ROOT)))
                .build();
        return new LocaleCookie(template, crossSite ? Boolean.TRUE : secure);
    }

    private static void require(boolean valid, String property, @Nullable String value, String action) {
        if (!valid) {
            throw new InvalidSettingException(
                    "langpath.cookie." + property + " is '" + value + "', which cannot work.", action);
        }
    }

    enum SameSite {
        LAX,
        STRICT,
        NONE
    }
}
