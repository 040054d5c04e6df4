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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads from servers and loaders on a few threads of its own, so that callers never pile up behind a slow one. A
 * first use waits briefly, unless that source is already known to be struggling. A failed read is tried again, ever
 * less often.
 */
final class RemoteReads implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);
    private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);
    private static final int THREADS = 4;

    private final ScheduledThreadPoolExecutor threads = daemonThreads("langpath-loader", THREADS);
    private final Map<Slot, Reads> reads = new ConcurrentHashMap<>();
    private final Set<String> struggling = ConcurrentHashMap.newKeySet();
    private final Consumer<CatalogFile> onChange;

    /** @param onChange told when a catalog differs from what look-ups have seen of it */
    RemoteReads(Consumer<CatalogFile> onChange) {
        this.onChange = onChange;
    }

    static ScheduledThreadPoolExecutor daemonThreads(String name, int count) {
        ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(
                count,
                task -> {
                    // A request's inheritable thread-locals must not live on in these threads.
                    Thread thread = new Thread(null, task, name, 0, false);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        threads.setKeepAliveTime(1, TimeUnit.MINUTES);
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }

    /** The catalog if it can be had soon; otherwise null, and {@code onChange} follows when it arrives. */
    @Nullable
    Catalog get(Slot slot) {
        Reads own = reads.computeIfAbsent(slot, Reads::new);
        if (!slot.wasTried()) {
            Future<?> first = own.start(false);
            if (!struggling.contains(slot.file().root()) && !await(first, System.nanoTime() + PATIENCE.toNanos())) {
                struggling.add(slot.file().root());
            }
        }
        return own.seen();
    }

    /** Reads again, unless a read is under way or, without {@code now}, a retry is already planned. */
    Future<?> refresh(Slot slot, boolean now) {
        return reads.computeIfAbsent(slot, Reads::new).start(now);
    }

    /** The read that is under way, or the last one. */
    Future<?> running(Slot slot) {
        return reads.computeIfAbsent(slot, Reads::new).running;
    }

    /** Whether the read ended before the deadline, which is in {@link System#nanoTime}. */
    static boolean await(Future<?> read, long deadline) {
        try {
            read.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            return true;
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException ex) {
            return false;
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    /** The reads of one catalog, never two at a time. */
    private final class Reads {

        private final Slot slot;
        private volatile Future<?> running = CompletableFuture.completedFuture(null);
        private @Nullable Future<?> retry;
        private Duration backOff = FIRST_BACK_OFF;
        private boolean seen;

        Reads(Slot slot) {
            this.slot = slot;
        }

        synchronized @Nullable Catalog seen() {
            seen = true;
            return slot.catalog();
        }

        synchronized Future<?> start(boolean now) {
            if (!threads.isShutdown() && running.isDone() && (now || retry == null)) {
                if (retry != null) {
                    retry.cancel(false);
                    retry = null;
                }
                running = threads.submit(this::read);
            }
            return running;
        }

        private synchronized void retry() {
            retry = null;
            running = start(false);
        }

        private void read() {
            Slot.Outcome outcome = Slot.Outcome.FAILED;
            boolean tell;
            try {
                outcome = slot.read();
            } finally {
                tell = planNext(outcome);
            }
            if (tell) {
                onChange.accept(slot.file());
            }
        }

        private synchronized boolean planNext(Slot.Outcome outcome) {
            if (outcome == Slot.Outcome.FAILED) {
                struggling.add(slot.file().root());
                retry = threads.schedule(this::retry, backOff.toMillis(), TimeUnit.MILLISECONDS);
                backOff = Collections.min(List.of(backOff.multipliedBy(2), LONGEST_BACK_OFF));
            } else {
                struggling.remove(slot.file().root());
                backOff = FIRST_BACK_OFF;
            }
            return outcome == Slot.Outcome.CHANGED && seen;
        }
    }
}
