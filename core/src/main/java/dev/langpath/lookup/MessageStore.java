package dev.langpath.lookup;

import dev.langpath.catalog.CatalogFile;
import dev.langpath.catalog.CatalogReader;
import dev.langpath.catalog.Entry;
import dev.langpath.catalog.Problem;
import dev.langpath.catalog.PropertiesFiles;
import dev.langpath.catalog.PropertiesSettings;
import dev.langpath.format.LocaleFormats;
import dev.langpath.syntax.Bundle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds the catalogs of one application. When any of them changes, it replaces the whole {@link Snapshot}. */
public final class MessageStore implements AutoCloseable {

    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(20);

    /** Some editors save a file by deleting it and writing it again. A file is gone only if it stays away this long. */
    private static final Duration SAVING_TIME = Duration.ofMillis(20);

    private enum LocalFiles {
        ALL,
        PROPERTIES
    }

    private final MessageSettings settings;
    private final CatalogReader reader;
    private final Diagnostics diagnostics;
    private final Consumer<CatalogFile> listener;
    private final CatalogCache cache;
    private final ScheduledExecutorService watcher = DaemonThreads.pool("langpath-reload", 1);
    private final ReentrantLock publishing = new ReentrantLock();
    private volatile Snapshot snapshot;
    private volatile Framework framework = Framework.NONE;
    private volatile @Nullable LookupObserver observer;

    /** The same as {@link #settings}, except that the development editor replaces the class loader. */
    private volatile MessageSettings listingSettings;

    /** {@code spring.messages.cache-duration}: how often a look-up checks the properties files. Null for never. */
    private volatile @Nullable Duration propertiesCacheDuration;

    private volatile long propertiesChecked = System.nanoTime();

    /**
     * Lists the catalogs, and reads none.
     *
     * @param listener told of each catalog that was added, changed or removed, once look-ups see it
     */
    public MessageStore(MessageSettings settings, PropertiesSettings properties, Consumer<CatalogFile> listener) {
        this.settings = settings;
        this.listingSettings = settings;
        this.reader = new CatalogReader(settings.classLoader());
        this.diagnostics = new Diagnostics(settings.locales());
        this.listener = listener;
        this.cache = new CatalogCache(diagnostics, this::changedInBackground);
        Map<Locale, LocaleFormats> formats = new ConcurrentHashMap<>();
        this.snapshot = new Snapshot(
                settings,
                new Listing(
                        list(),
                        new PropertiesFiles(properties, settings.locales().sourceLocale())),
                diagnostics,
                () -> framework,
                locale -> formats.computeIfAbsent(locale, absent -> new LocaleFormats(absent, settings.zone())),
                cache,
                null);
    }

    public void setFramework(Framework framework) {
        this.framework = framework;
    }

    /** Replaces the properties bundles, at start-up. */
    public void setProperties(PropertiesSettings properties) {
        publishing.lock();
        try {
            snapshot.properties.found().forEach(cache::drop);
            publish(new Listing(
                    snapshot.index,
                    new PropertiesFiles(properties, settings.locales().sourceLocale())));
            propertiesCacheDuration = properties.cacheDuration();
        } finally {
            publishing.unlock();
        }
    }

    /**
     * Prepares for the development editor, at start-up. From now on, look-ups skip their shortcuts and tell the
     * observer.
     *
     * @param resources finds the class path's catalogs and properties in place of the application's class loader
     */
    public void attachEditor(LookupObserver observer, ClassLoader resources) {
        this.observer = observer;
        this.listingSettings = settings.with(resources);
        setProperties(properties().settings().with(resources));
    }

    PropertiesFiles properties() {
        return snapshot.properties;
    }

    /** The current request's locale, else the default one. */
    public Locale currentLocale() {
        return Objects.requireNonNullElse(
                framework.currentLocale(), settings.locales().defaultLocale());
    }

    public MessageSettings settings() {
        return settings;
    }

    public CatalogIndex index() {
        return snapshot.index;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** The messages of the supported locale nearest to this one, as they are now. */
    public LocaleMessages messages(Locale locale) {
        return current().messages(locale);
    }

    /** The same for a {@code MessageSource}, which reads and formats properties for any locale, supported or not. */
    public LocaleMessages messagesWithExactProperties(Locale locale) {
        return current().messagesWithExactProperties(locale);
    }

    private Snapshot current() {
        Duration cacheDuration = propertiesCacheDuration;
        if (cacheDuration != null) {
            refreshPropertiesAfter(cacheDuration);
        }
        return snapshot;
    }

    private void refreshPropertiesAfter(Duration cacheDuration) {
        long now = System.nanoTime();
        // If another thread is checking, this one does not wait for it, and uses the current snapshot.
        if (Duration.ofNanos(now - propertiesChecked).compareTo(cacheDuration) >= 0 && !publishing.isLocked()) {
            propertiesChecked = now;
            refresh(LocalFiles.PROPERTIES);
        }
    }

    /** A file's messages, read now if need be: the same instance until a reload, and empty if the file is broken. */
    public Bundle bundle(CatalogFile file) {
        return snapshot.bundle(file);
    }

    /** The files that serve a namespace in a supported locale, fallbacks too, the one that wins first. */
    public List<Bundle> bundles(Locale locale, String namespace) {
        Snapshot current = snapshot;
        return current.bundles(current.index.chain(locale).stream()
                .flatMap(inChain -> current.index.files(inChain, current.index.namespace(namespace)).stream())
                .toList());
    }

    /** Why a file could not be read, or null if it could or has not been tried. */
    public @Nullable Problem failure(CatalogFile file) {
        return cache.of(file).failure();
    }

    /** The catalogs and properties files that have been read. */
    public List<CatalogFile> loaded() {
        return listing().files().stream()
                .filter(file -> cache.of(file).catalog() != null)
                .toList();
    }

    /** A message as it is written, with fallback but unparsed, for texts such as {@code /posts/{slug}}. */
    public @Nullable String source(String key, Locale locale) {
        Snapshot current = snapshot;
        List<CatalogIndex.Place> places = current.messages(locale).places(key);
        places.forEach(place -> cache.request(place.file()));
        return cache.asOneWait(() -> places.stream()
                        .map(place -> current.bundle(place.file()).catalog().get(place.key()))
                        .filter(entry -> entry != null && !entry.text().isEmpty())
                        .map(Entry::text)
                        .findFirst())
                .orElseGet(() -> framework.text(key, Call.NO_VALUES, locale));
    }

    /** Reads files and compiles all their messages, and gives what is broken, reference cycles too. */
    public List<Problem> verify(List<CatalogFile> files) {
        cache.fetch(files);
        List<Problem> problems = new ArrayList<>();
        for (CatalogFile file : files) {
            List<Problem> broken = BrokenMessages.in(snapshot, file);
            Problem ofFile = cache.whyUnusable(file);
            problems.addAll(ofFile != null ? List.of(ofFile) : broken);
        }
        return problems;
    }

    /** Checks for changes at this interval, on a thread of its own. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void watch(Duration interval) {
        long millis = Math.max(interval.toMillis(), SHORTEST_INTERVAL.toMillis());
        watcher.scheduleWithFixedDelay(() -> runAndLogFailure(this::poll), millis, millis, TimeUnit.MILLISECONDS);
    }

    private void poll() {
        reloadFiles();
        cache.pollRemote();
    }

    /** Checks for changes now, and waits for servers and loaders. */
    public void reload() {
        // A read that was already under way may have missed the change.
        cache.awaitRunningReads();
        reloadFiles();
        cache.reloadRemote();
    }

    /** Checks the files for changes now, and leaves servers and loaders alone. */
    public void reloadFiles() {
        refresh(LocalFiles.ALL);
    }

    private void refresh(LocalFiles which) {
        List<CatalogFile> changed = new ArrayList<>();
        publishing.lock();
        try {
            Listing before = listing();
            Listing now = listAgain(before, which);
            if (!before.without(now).isEmpty()) {
                LockSupport.parkNanos(SAVING_TIME.toNanos());
                now = listAgain(before, which);
            }
            List<CatalogFile> removed = before.without(now);
            removed.forEach(cache::drop);
            changed.addAll(removed);
            changed.addAll(now.without(before));
            changed.addAll(cache.readLocalAgain(
                    which == LocalFiles.ALL ? now.files() : now.properties().found()));
            if (!changed.isEmpty()) {
                publish(now);
            }
        } finally {
            publishing.unlock();
        }
        changed.forEach(this::tellListener);
    }

    private Listing listAgain(Listing before, LocalFiles which) {
        return new Listing(
                which == LocalFiles.ALL ? list() : before.index(),
                before.properties().soughtAgain());
    }

    private void changedInBackground(CatalogFile file) {
        publishing.lock();
        try {
            publish(listing());
        } finally {
            publishing.unlock();
        }
        tellListener(file);
    }

    private void tellListener(CatalogFile file) {
        runAndLogFailure(() -> listener.accept(file));
    }

    private Listing listing() {
        Snapshot current = snapshot;
        return new Listing(current.index, current.properties.copy());
    }

    private void publish(Listing listing) {
        snapshot = snapshot.next(listing, observer);
    }

    private static void runAndLogFailure(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error ex) {
            Diagnostics.LOG.log(System.Logger.Level.WARNING, "Reloading the catalogs, or a listener to it, failed", ex);
        }
    }

    private CatalogIndex list() {
        try {
            return new CatalogIndex(listingSettings, reader);
        } catch (IOException ex) {
            throw new UncheckedIOException("Cannot list " + settings.locations(), ex);
        }
    }

    @Override
    public void close() {
        watcher.shutdownNow();
        cache.close();
    }
}
