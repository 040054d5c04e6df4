package dev.langpath.lookup;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes threads for background work, which never keep the JVM from ending. */
public final class DaemonThreads {

    private DaemonThreads() {}

    /** A pool whose threads end when they are idle, and that ignores work once it is shut down. */
    public static ScheduledExecutorService pool(String name, int size) {
        ScheduledThreadPoolExecutor threads =
                new ScheduledThreadPoolExecutor(size, factory(name), new ThreadPoolExecutor.DiscardPolicy());
        threads.setKeepAliveTime(1, TimeUnit.MINUTES);
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }

    static ThreadFactory factory(String name) {
        return task -> {
            // A request's inheritable thread-locals must not live on in these threads.
            Thread thread = new Thread(null, task, name, 0, false);
            thread.setDaemon(true);
            return thread;
        };
    }
}
