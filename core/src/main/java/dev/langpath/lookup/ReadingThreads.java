package dev.langpath.lookup;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The threads that read in the background. Each server or loader is asked for a few catalogs at a time, so that a
 * reload does not flood it. A read that takes longer than its turn continues, but no longer counts against that limit.
 * So reads that hang do not block the others.
 */
final class ReadingThreads implements AutoCloseable {

    private static final String NAME = "langpath-loader";
    private static final int READS_AT_A_TIME = 8;
    private static final Duration TURN = Duration.ofMillis(500);

    private final Map<String, ExecutorService> queues = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = DaemonThreads.pool(NAME, 1);
    private final ExecutorService readers = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            DaemonThreads.factory(NAME),
            new ThreadPoolExecutor.DiscardPolicy());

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

    /** @param root the server, loader or folder that is read from */
    Future<?> submit(String root, Runnable read) {
        if (readers.isShutdown()) {
            return CompletableFuture.completedFuture(null);
        }
        FutureTask<?> task = new FutureTask<>(read, null);
        // The queue's thread only starts the read on another thread, and waits there for at most one turn.
        queues.computeIfAbsent(root, absent -> DaemonThreads.pool(NAME, READS_AT_A_TIME))
                .execute(() -> {
                    readers.execute(task);
                    await(task, System.nanoTime() + TURN.toNanos());
                });
        return task;
    }

    Future<?> schedule(Runnable task, Duration delay) {
        return timer.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        readers.shutdownNow();
        timer.shutdownNow();
        queues.values().forEach(ExecutorService::shutdownNow);
    }
}
