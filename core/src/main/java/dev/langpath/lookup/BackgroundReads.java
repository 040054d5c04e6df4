package dev.langpath.lookup;

import dev.langpath.catalog.Catalog;
import dev.langpath.catalog.CatalogFile;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads from servers and loaders in the background, so that requests do not queue behind a slow one. The first use of a
 * catalog waits briefly, unless its source is known to be slow. A failed read is retried at growing intervals, and so
 * is a local file that could not be opened.
 */
final class BackgroundReads implements AutoCloseable {

    private static final Duration MAX_WAIT = Duration.ofSeconds(2);

    /**
     * A source is slow if a read takes longer than this. It is a little under the wait, because timers are not exact.
     */
    private static final Duration SLOW_READ = MAX_WAIT.multipliedBy(9).dividedBy(10);

    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);
    private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);

    private final ReadingThreads threads = new ReadingThreads();
    private final Map<CachedCatalog, Reads> reads = new ConcurrentHashMap<>();
    private final Set<String> slowRoots = ConcurrentHashMap.newKeySet();
    private final Consumer<CatalogFile> onChange;

    /** When the current thread's look-up must stop waiting, in {@link System#nanoTime}. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Long> lookUpDeadline = new ThreadLocal<>();

    /** @param onChange told when a catalog differs from what look-ups have seen of it */
    BackgroundReads(Consumer<CatalogFile> onChange) {
        this.onChange = onChange;
    }

    /** Runs a look-up with one deadline for all the remote files that it needs. */
    <T extends @Nullable Object> T asOneWait(Supplier<T> lookUp) {
        if (lookUpDeadline.get() != null) {
            return lookUp.get();
        }
        lookUpDeadline.set(System.nanoTime() + MAX_WAIT.toNanos());
        try {
            return lookUp.get();
        } finally {
            lookUpDeadline.remove();
        }
    }

    /** Starts the first read of a remote catalog, and does not wait. */
    void request(CachedCatalog cached) {
        if (!cached.wasTried()) {
            readsOf(cached).startUnlessRetryPlanned();
        }
    }

    /** A remote catalog if it can be had soon; otherwise null, and {@code onChange} follows when it arrives. */
    @Nullable
    Catalog get(CachedCatalog cached) {
        Reads catalogReads = readsOf(cached);
        if (!cached.wasTried()) {
            catalogReads.startUnlessRetryPlanned();
            waitBriefly(catalogReads, cached.file().root());
        }
        return catalogReads.handOut();
    }

    private void waitBriefly(Reads catalogReads, String root) {
        if (slowRoots.contains(root)) {
            return;
        }
        long deadline = catalogReads.started + MAX_WAIT.toNanos();
        Long ofLookUp = lookUpDeadline.get();
        if (ofLookUp != null && ofLookUp - deadline < 0) {
            deadline = ofLookUp;
        }
        boolean finished = ReadingThreads.await(catalogReads.running, deadline);
        // The look-up's deadline may have cut the wait short. That does not show that the source is slow.
        if (!finished && System.nanoTime() - catalogReads.started > SLOW_READ.toNanos()) {
            slowRoots.add(root);
        }
    }

    /** Plans another read of a local file that could not be opened. {@code onChange} follows when it succeeds. */
    void retryLater(CachedCatalog cached) {
        Reads catalogReads = readsOf(cached);
        // A look-up has gone without this catalog, so its arrival counts as a change.
        catalogReads.handOut();
        catalogReads.planRetry();
    }

    /** Reads again, unless a read is under way or a retry is planned. */
    void poll(CachedCatalog cached) {
        readsOf(cached).startUnlessRetryPlanned();
    }

    /** Reads again without waiting for a planned retry, unless a read is under way. */
    Future<?> readNow(CachedCatalog cached) {
        readsOf(cached).start();
        return running(cached);
    }

    /** The read that is under way, or the last one. */
    Future<?> running(CachedCatalog cached) {
        return readsOf(cached).running;
    }

    /** Gives up on a file that is no longer listed. */
    void forget(CachedCatalog cached) {
        Reads catalogReads = reads.remove(cached);
        if (catalogReads != null) {
            catalogReads.cancelRetry();
        }
    }

    private Reads readsOf(CachedCatalog cached) {
        return reads.computeIfAbsent(cached, Reads::new);
    }

    @Override
    public void close() {
        threads.close();
    }

    /** The reads of one catalog, never two at a time. */
    private final class Reads {

        private final CachedCatalog cached;
        private volatile Future<?> running = CompletableFuture.completedFuture(null);
        private volatile long started;
        private @Nullable Future<?> retry;
        private Duration backOff = FIRST_BACK_OFF;

        /** Whether a look-up has used the catalog, or its absence. Until then, a change concerns nobody. */
        private boolean handedOut;

        Reads(CachedCatalog cached) {
            this.cached = cached;
        }

        synchronized @Nullable Catalog handOut() {
            handedOut = true;
            return cached.catalog();
        }

        synchronized void startUnlessRetryPlanned() {
            if (retry == null) {
                start();
            }
        }

        synchronized void start() {
            if (running.isDone()) {
                cancelRetry();
                started = System.nanoTime();
                running = threads.submit(cached.file().root(), this::read);
            }
        }

        synchronized void cancelRetry() {
            if (retry != null) {
                retry.cancel(false);
                retry = null;
            }
        }

        synchronized void planRetry() {
            if (retry == null) {
                retry = threads.schedule(this::start, backOff);
                backOff = Collections.min(List.of(backOff.multipliedBy(2), LONGEST_BACK_OFF));
            }
        }

        private void read() {
            CachedCatalog.Outcome outcome = cached.read();
            // A quick answer, even an error, shows that it is worth waiting for this source again.
            if (System.nanoTime() - started < MAX_WAIT.toNanos()) {
                slowRoots.remove(cached.file().root());
            }
            updateRetry(outcome);
            if (outcome == CachedCatalog.Outcome.CHANGED && wasHandedOut()) {
                onChange.accept(cached.file());
            }
        }

        private synchronized boolean wasHandedOut() {
            return handedOut;
        }

        private synchronized void updateRetry(CachedCatalog.Outcome outcome) {
            // A server may send a broken file only for a moment. A local file stays broken until someone edits it.
            boolean mayRecover = outcome == CachedCatalog.Outcome.UNAVAILABLE
                    || (outcome == CachedCatalog.Outcome.BROKEN
                            && cached.file().source().isRemote());
            if (mayRecover) {
                planRetry();
            } else {
                backOff = FIRST_BACK_OFF;
            }
        }
    }
}
