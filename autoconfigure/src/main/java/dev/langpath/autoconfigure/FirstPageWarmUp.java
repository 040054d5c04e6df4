package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.NativeDetector;
import org.springframework.util.ClassUtils;

/**
 * Renders samples in the background, so that the first visitor does not wait for the JVM to load classes. It uses none
 * of the application's beans or files.
 *
 * <p>Every page needs the parsers and the template engine, so they are loaded during start-up. Only numbers and plurals
 * need ICU4J's data. It is loaded a moment later, so that it slows neither the start nor a page that is requested at
 * once.
 */
final class FirstPageWarmUp implements InitializingBean, ApplicationListener<ApplicationReadyEvent>, DisposableBean {

    private static final String SAMPLES = "dev/langpath/autoconfigure/samples";
    private static final Duration PAUSE_BEFORE_ICU = Duration.ofSeconds(1);

    private final boolean hasCatalogs;
    private final ScheduledExecutorService background;

    /**
     * @param hasCatalogs false if the application has only properties files, which need neither Jackson nor ICU4J
     * @param background must ignore work once it is shut down
     */
    FirstPageWarmUp(boolean hasCatalogs, ScheduledExecutorService background) {
        this.hasCatalogs = hasCatalogs;
        this.background = background;
    }

    @Override
    public void afterPropertiesSet() {
        renderAfter(Duration.ZERO, this::greeting);
    }

    private String greeting(Translations samples) {
        String key = hasCatalogs ? "sample.greeting" : "greeting";
        return ClassUtils.isPresent(
                        "org.thymeleaf.spring6.SpringTemplateEngine", getClass().getClassLoader())
                ? SamplePage.render(samples, key)
                : samples.forLocale(Locale.ENGLISH).text(key, "Ann");
    }

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        if (hasCatalogs) {
            renderAfter(
                    PAUSE_BEFORE_ICU,
                    samples -> samples.forLocale(Locale.ENGLISH).text("sample.files", 1000));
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
    private void renderAfter(Duration delay, Function<Translations, String> sample) {
        // A native image loads no classes.
        if (!NativeDetector.inNativeImage()) {
            background.schedule(() -> render(sample), delay.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    private static String render(Function<Translations, String> sample) {
        try (Translations samples = Translations.builder()
                .supportedLocales("en")
                .classLoader(FirstPageWarmUp.class.getClassLoader())
                .locations("classpath:" + SAMPLES)
                .basenames(SAMPLES + "/messages")
                .build()) {
            return sample.apply(samples);
        }
    }
}
