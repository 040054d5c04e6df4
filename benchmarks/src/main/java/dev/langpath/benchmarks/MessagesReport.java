package dev.langpath.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks on one thread and on two, and sets each beside its peers. */
final class MessagesReport {

    private static final List<String> SYNTAXES = List.of("icu", "i18next", "sveltekit", "inlang", "gettext");

    private final Map<String, RunResult> results = new HashMap<>();

    private MessagesReport(int threads) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(threads)
                // At a few nanoseconds, one JVM differs from the next by more than one iteration from another.
                .forks(3)
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(300))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(200))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output("jmh-" + threads + ".log")
                .build());
        for (RunResult result : runner.run()) {
            String source = Objects.requireNonNullElse(result.getParams().getParam("source"), "");
            results.put(result.getPrimaryResult().getLabel() + source, result);
        }
    }

    static void run() throws RunnerException {
        for (int threads = 1; threads <= 2; threads++) {
            MessagesReport report = new MessagesReport(threads);
            System.out.printf("%n%d thread(s); median nanoseconds a call, with the standard deviation%n%n", threads);
            Figures.header("Work", "Contender", "ns", "Bytes", "Times Spring's speed", "Times ICU4J's");
            Stream.of("plain", "twoArguments", "plural", "unknown").forEach(report::print);
            Figures.row(
                    "Accept-Language", "Locale.lookup", report.time("headerJdk"), report.bytes("headerJdk"), "", "");
            Figures.row(
                    "Accept-Language",
                    "langpath",
                    report.time("headerLangpath"),
                    report.bytes("headerLangpath"),
                    Figures.number(report.score("headerJdk") / report.score("headerLangpath")) + " (Locale.lookup's)",
                    "");
        }
    }

    private void print(String work) {
        double spring = Math.min(score(work + "bundle"), score(work + "reloadable"));
        for (String peer : List.of("bundle", "reloadable", "Icu4j", "ByHand")) {
            if (results.containsKey(work + peer)) {
                Figures.row(work, peer, time(work + peer), bytes(work + peer), "", "");
            }
        }
        for (String syntax : SYNTAXES) {
            double own = score(work + syntax);
            Figures.row(
                    work,
                    "langpath, " + syntax,
                    time(work + syntax),
                    bytes(work + syntax),
                    spring / own,
                    results.containsKey(work + "Icu4j") ? score(work + "Icu4j") / own : "");
        }
    }

    private RunResult result(String name) {
        return Objects.requireNonNull(results.get(name), name);
    }

    private double score(String name) {
        return result(name).getPrimaryResult().getStatistics().getPercentile(50);
    }

    private String time(String name) {
        return Figures.number(score(name)) + " +- "
                + Figures.number(result(name).getPrimaryResult().getStatistics().getStandardDeviation());
    }

    private long bytes(String name) {
        Result<?> allocated =
                Objects.requireNonNull(result(name).getSecondaryResults().get("gc.alloc.rate.norm"));
        return Math.round(allocated.getScore());
    }
}
