package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.NativeDetector;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Renders sample messages in the background, so that the first visitor does not wait for the JVM to load classes. It
 * uses none of the application's beans or files.
 *
 * <p>Every page needs the parsers, so they are loaded during start-up. ICU4J's data takes three times as long, and only
 * numbers and plurals need it. It is loaded a moment after start-up, so that it slows neither the start nor a page that
 * is requested at once.
 */
final class FirstPageWarmUp implements InitializingBean, ApplicationListener<ApplicationReadyEvent>, DisposableBean {

    private static final String SAMPLES = "dev/langpath/autoconfigure/samples";
    private static final Duration PAUSE_BEFORE_ICU = Duration.ofSeconds(1);

    private final boolean hasCatalogs;
    private final ScheduledExecutorService background;

    /** @param hasCatalogs false if the application has only properties files, which need neither Jackson nor ICU4J */
    FirstPageWarmUp(boolean hasCatalogs, ScheduledExecutorService background) {
        this.hasCatalogs = hasCatalogs;
        this.background = background;
    }

    /** One daemon thread that ignores work once it is shut down. */
    static ScheduledExecutorService newThread() {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("langpath-warm-up-");
        threads.setDaemon(true);
        return new ScheduledThreadPoolExecutor(1, threads, new ThreadPoolExecutor.DiscardPolicy());
    }

    @Override
    public void afterPropertiesSet() {
        renderAfter(Duration.ZERO, hasCatalogs ? "sample.greeting" : "greeting", "Ann");
    }

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        if (hasCatalogs) {
            renderAfter(PAUSE_BEFORE_ICU, "sample.files", 1000);
        }
        // The thread ends when it has done the work that it has.
        background.shutdown();
    }

    @Override
    public void destroy() {
        background.shutdownNow();
    }

    // A failure is ignored: the application may be shutting down already, and it loses nothing but time.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void renderAfter(Duration delay, String key, Object argument) {
        // A native image loads no classes.
        if (!NativeDetector.inNativeImage()) {
            background.schedule(() -> render(key, argument), delay.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    private static String render(String key, Object argument) {
        try (Translations samples = Translations.builder()
                .supportedLocales("en")
                .classLoader(FirstPageWarmUp.class.getClassLoader())
                .locations("classpath:" + SAMPLES)
                .basenames(SAMPLES + "/messages")
                .build()) {
            return samples.forLocale(Locale.ENGLISH).text(key, argument);
        }
    }
}
