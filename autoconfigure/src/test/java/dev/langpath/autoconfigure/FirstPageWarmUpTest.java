package dev.langpath.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.lookup.DaemonThreads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class FirstPageWarmUpTest {

    private static final String PAGE = "<a href=\"/home\">Hello, Ann</a>";
    private static final ApplicationReadyEvent READY =
            new ApplicationReadyEvent(new SpringApplication(), new String[0], null, Duration.ZERO);

    private final Recorder background = new Recorder();

    @Test
    void rendersAPageDuringStartUpAndAPluralAfterIt(CapturedOutput output) throws Exception {
        FirstPageWarmUp warmUp = new FirstPageWarmUp(true, background);
        warmUp.afterPropertiesSet();
        assertThat(background.texts()).containsExactly(PAGE);
        warmUp.onApplicationEvent(READY);
        assertThat(background.texts()).containsExactly(PAGE, "1,000 files");
        assertThat(background.isShutdown()).isTrue();
        assertThat(output.getAll()).isEmpty();
    }

    @Test
    void rendersNoPluralForPropertiesAlone() throws Exception {
        FirstPageWarmUp warmUp = new FirstPageWarmUp(false, background);
        warmUp.afterPropertiesSet();
        warmUp.onApplicationEvent(READY);
        assertThat(background.texts()).containsExactly(PAGE);
    }

    @Test
    void takesTheReadyEventOfAChildContextTooAndEndsWithTheApplication() throws Exception {
        ScheduledExecutorService thread = DaemonThreads.pool("warm-up", 1);
        FirstPageWarmUp warmUp = new FirstPageWarmUp(true, thread);
        warmUp.onApplicationEvent(READY);
        warmUp.onApplicationEvent(READY);
        warmUp.destroy();
        assertThat(thread.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }

    /** Keeps the work instead of doing it. */
    private static final class Recorder extends ScheduledThreadPoolExecutor {

        private final List<Callable<?>> work = new ArrayList<>();

        Recorder() {
            super(0);
        }

        @Override
        public <V> ScheduledFuture<V> schedule(Callable<V> callable, long delay, TimeUnit unit) {
            work.add(callable);
            return null;
        }

        List<Object> texts() throws Exception {
            List<Object> texts = new ArrayList<>();
            for (Callable<?> callable : work) {
                texts.add(callable.call());
            }
            return texts;
        }
    }
}
