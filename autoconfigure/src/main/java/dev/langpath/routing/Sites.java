package dev.langpath.routing;

import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.SupportedLocales;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The configured domains: which site a host is, and on which a locale lives. */
final class Sites {

    private static final Pattern HOST = Pattern.compile("([a-z0-9._-]+|\\[[0-9a-f:.]+])(?::(\\d{1,5}))?");

    private final List<Site> domains = new ArrayList<>();
    private final Map<Locale, Site> homes = new HashMap<>();
    private final Site anyHost;

    Sites(SupportedLocales locales, PrefixMode mode, List<RoutingProperties.Domain> settings) {
        // With a domain for each language, prefixes are the way to see them all on localhost.
        anyHost = new Site(
                null, -1, locales, mode == PrefixMode.NEVER && !settings.isEmpty() ? PrefixMode.AS_NEEDED : mode);
        for (RoutingProperties.Domain setting : settings) {
            String property = "langpath.routing.domains[" + domains.size() + "]";
            Site site = read(property, setting, locales, mode);
            if (domains.stream()
                    .anyMatch(other -> Objects.equals(other.host(), site.host()) && other.port() == site.port())) {
                throw new InvalidSettingException(
                        property + ".host is '" + setting.host() + "', which is already listed.",
                        "Merge the two entries.");
            }
            domains.add(site);
            homes.putIfAbsent(site.locales().defaultLocale(), site);
        }
        domains.forEach(site -> site.locales().all().forEach(locale -> homes.putIfAbsent(locale, site)));
        if (!domains.isEmpty()) {
            adopt(locales.all().stream()
                    .filter(locale -> !homes.containsKey(locale))
                    .toList());
        }
    }

    private static Site read(
            String property, RoutingProperties.Domain setting, SupportedLocales locales, PrefixMode mode) {
        Matcher host = HOST.matcher(Objects.toString(setting.host(), "").toLowerCase(Locale.ROOT));
        if (!host.matches()) {
            throw new InvalidSettingException(
                    property + ".host is '" + Objects.toString(setting.host(), "") + "', which is not a host.",
                    "Write a name such as example.es, in ASCII, with no scheme or path.");
        }
        Set<Locale> own = new LinkedHashSet<>();
        setting.locales().forEach(tag -> own.add(locales.require(property + ".locales", tag)));
        String defaultTag = setting.defaultLocale();
        Locale defaultLocale = defaultTag == null ? null : locales.require(property + ".default-locale", defaultTag);
        if (own.isEmpty() && defaultLocale != null) {
            own.add(defaultLocale);
        }
        if (own.isEmpty()) {
            throw new InvalidSettingException(
                    property + ".locales is empty.", "List the locales of " + host.group() + ".");
        }
        if (defaultLocale != null && !own.contains(defaultLocale)) {
            throw new InvalidSettingException(
                    property + ".default-locale is '" + defaultTag + "', which is not among its locales "
                            + setting.locales() + ".",
                    "Add it, or choose one of those.");
        }
        int port = host.group(2) == null ? -1 : Integer.parseInt(host.group(2));
        return new Site(host.group(1), port, subset(own, defaultLocale), mode);
    }

    /** Locales that no domain lists live with the default locale. */
    private void adopt(List<Locale> unlisted) {
        Site home = homes.getOrDefault(anyHost.locales().defaultLocale(), domains.get(0));
        List<Locale> all = new ArrayList<>(home.locales().all());
        all.addAll(unlisted);
        Site larger =
                new Site(home.host(), home.port(), subset(all, home.locales().defaultLocale()), home.mode());
        domains.set(domains.indexOf(home), larger);
        homes.replaceAll((locale, site) -> site.equals(home) ? larger : site);
        unlisted.forEach(locale -> homes.put(locale, larger));
    }

    private static SupportedLocales subset(Collection<Locale> locales, @Nullable Locale defaultLocale) {
        return SupportedLocales.of(
                locales.stream().map(Locale::toLanguageTag).toList(),
                defaultLocale == null ? null : defaultLocale.toLanguageTag());
    }

    Site at(Origin origin) {
        Site found = anyHost;
        for (Site site : domains) {
            if (origin.host().equalsIgnoreCase(site.host())) {
                if (site.port() == origin.port()) {
                    return site;
                }
                found = found.host() == null || site.port() < 0 ? site : found;
            }
        }
        return found;
    }

    /** The first domain whose default the locale is, or else the first that lists it. */
    Site homeOf(Locale locale) {
        return homes.getOrDefault(locale, anyHost);
    }
}
