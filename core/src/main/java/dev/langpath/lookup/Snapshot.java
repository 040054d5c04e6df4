package dev.langpath.lookup;

import dev.langpath.catalog.Catalog;
import dev.langpath.catalog.CatalogFile;
import dev.langpath.catalog.Problem;
import dev.langpath.catalog.PropertiesFiles;
import dev.langpath.format.LocaleFormats;
import dev.langpath.locale.BoundedCache;
import dev.langpath.syntax.Bundle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The catalogs between two reloads. It keeps the version of each file that it first saw, so a call that stays with one
 * snapshot never mixes old and new texts. It holds all compiled messages, so a reload drops them together.
 */
final class Snapshot {

    private static final int MAX_REQUESTED_LOCALES = 512;
    private static final int MAX_UNSUPPORTED_LOCALES = 128;
    private static final int IDENTITY_SLOTS = 256;

    final MessageSettings settings;
    final CatalogIndex index;
    final PropertiesFiles properties;
    final Diagnostics diagnostics;
    final Supplier<Framework> framework;
    final Function<Locale, LocaleFormats> formats;
    final CatalogCache cache;
    final @Nullable LookupObserver observer;
    final LastGoodMessages lastGood = new LastGoodMessages();

    private final Map<String, Bundle> bundles = new ConcurrentHashMap<>();
    private final Map<Locale, LocaleMessages> supported = new ConcurrentHashMap<>();
    private final BoundedCache<Locale, LocaleMessages> requested =
            new BoundedCache<>(MAX_REQUESTED_LOCALES, this::nearest);
    private final BoundedCache<Locale, LocaleMessages> unsupported = new BoundedCache<>(
            MAX_UNSUPPORTED_LOCALES,
            asked -> new LocaleMessages(this, messages(asked).locale(), asked));

    // A cache in front of "requested", indexed by identity hash code. Most calls pass the very Locale object that the
    // settings hold, and finding it here needs no Locale.equals. With that call, the JIT often finds a look-up too
    // large to inline, and a plain message misses its target in docs/performance.md.
    private final @Nullable LocaleMessages[] byIdentity = new LocaleMessages[IDENTITY_SLOTS];

    Snapshot(
            MessageSettings settings,
            Listing listing,
            Diagnostics diagnostics,
            Supplier<Framework> framework,
            Function<Locale, LocaleFormats> formats,
            CatalogCache cache,
            @Nullable LookupObserver observer) {
        this.settings = settings;
        this.index = listing.index();
        this.properties = listing.properties();
        this.diagnostics = diagnostics;
        this.framework = framework;
        this.formats = formats;
        this.cache = cache;
        this.observer = observer;
    }

    /** The snapshot that follows this one. */
    Snapshot next(Listing listed, @Nullable LookupObserver observer) {
        Snapshot next = new Snapshot(settings, listed, diagnostics, framework, formats, cache, observer);
        for (CatalogFile file : listed.files()) {
            Bundle before = bundles.get(file.id());
            if (before != null && cache.of(file).catalog() != null) {
                next.lastGood.carryOver(file, before, next.bundle(file), lastGood);
            }
        }
        return next;
    }

    /** The catalogs of the nearest supported locale, with the properties files of exactly the given locale. */
    LocaleMessages messagesWithExactProperties(Locale locale) {
        LocaleMessages known = knownByIdentity(locale);
        if (known != null) {
            // The caller asked for this very locale, so its properties files are the right ones.
            return known;
        }
        LocaleMessages nearest = findAndRemember(locale);
        return !properties.isInUse() || nearest.locale().equals(locale) ? nearest : unsupported.get(locale);
    }

    LocaleMessages messages(Locale locale) {
        LocaleMessages known = knownByIdentity(locale);
        return known != null ? known : findAndRemember(locale);
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable LocaleMessages knownByIdentity(Locale locale) {
        LocaleMessages messages = byIdentity[slotOf(locale)];
        return messages != null && messages.locale() == locale ? messages : null;
    }

    @SuppressWarnings("ReferenceEquality")
    private LocaleMessages findAndRemember(Locale locale) {
        LocaleMessages messages = requested.get(locale);
        if (messages.locale() == locale && byIdentity[slotOf(locale)] == null) {
            byIdentity[slotOf(locale)] = messages;
        }
        return messages;
    }

    private static int slotOf(Locale locale) {
        return System.identityHashCode(locale) & (IDENTITY_SLOTS - 1);
    }

    private LocaleMessages nearest(Locale locale) {
        Locale match = Objects.requireNonNullElse(
                settings.locales().match(locale), settings.locales().defaultLocale());
        return supported.computeIfAbsent(match, unused -> new LocaleMessages(this, match, match));
    }

    /** A file's messages, read now if this is their first use. */
    Bundle bundle(CatalogFile file) {
        Bundle bundle = bundles.get(file.id());
        if (bundle != null) {
            return bundle;
        }
        Catalog catalog = cache.catalog(file);
        CatalogFile reference = catalog.entries().isEmpty() || catalog.isProperties() || CatalogIndex.isGettext(file)
                ? null
                : index.referenceOf(file);
        Bundle made = new Bundle(
                catalog, file.locale(), reference == null ? null : bundle(reference), settings.bundleOptions());
        Bundle first = bundles.putIfAbsent(file.id(), made);
        if (first == null && !catalog.entries().isEmpty()) {
            Diagnostics.LOG.log(
                    System.Logger.Level.DEBUG,
                    () -> Problem.printable(catalog.name()) + " has the syntax "
                            + made.syntax().name().toLowerCase(Locale.ROOT));
        }
        return first != null ? first : made;
    }

    /** The messages of several files, with one wait for all that are remote. */
    List<Bundle> bundles(List<CatalogFile> files) {
        files.forEach(cache::request);
        return cache.asOneWait(() -> files.stream().map(this::bundle).toList());
    }

    @Nullable
    Bundle bundleIfRead(CatalogFile file) {
        return bundles.get(file.id());
    }
}
