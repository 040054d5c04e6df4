package dev.langpath.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Requests a second with wrk, taking stock Spring and langpath in turn. */
final class RequestsReport {

    private static final int WARM_UP_SECONDS = Integer.getInteger("warmUp", 48);
    // Short turns leave the machine little time to drift between the two of a round.
    private static final int SECONDS = 1;
    private static final int ROUNDS = Integer.getInteger("rounds", 8);
    // The compiler's choices differ by some percent from one JVM to the next.
    private static final int JVM_PAIRS = Integer.getInteger("pairs", 6);
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");
    private static final Map<String, String> BROWSER = Map.of(
            "Accept", "text/html,*/*;q=0.8", "Accept-Language", "es-MX,es;q=0.9,en;q=0.8", "Cookie", "LOCALE=es");

    private record Work(
            String name, String path, String prefix, String expected, Figures stock, Figures own, Figures pairs) {

        Work(String name, String path, String prefix, String expected) {
            this(name, path, prefix, expected, new Figures(), new Figures(), new Figures());
        }
    }

    private RequestsReport() {}

    static void run() throws Exception {
        Figures.header(
                "Work", "Stock Spring, requests/s", "langpath, requests/s", "Ratio", "Its middle half", "By JVM pair");
        report(
                List.of(new Work(
                        "Page of 100 messages, 30 links and a switcher", "/page", "/es", "number 20 in es, 22 files")),
                "--cookie-locale=true");
        // A peer that read a cookie would hide a part of the filter's cost.
        report(List.of(
                new Work("Trivial handler, text", "/ping", "/es", "pong"),
                new Work("Trivial handler, HTML", "/ping-page", "/es", "pong"),
                new Work("Static file", "/site.css", "", "margin"),
                new Work("API path", "/api/ping", "", "pong")));
    }

    private static void report(List<Work> works, String... stockArguments) throws Exception {
        for (int pair = 0; pair < JVM_PAIRS; pair++) {
            try (Workspace stockSite = Site.create(false);
                    Workspace ownSite = Site.create(true);
                    Server stock = new Server(stockSite, false, stockArguments);
                    Server own = new Server(ownSite, true)) {
                for (Work work : works) {
                    verify(stock, work.path(), work.expected());
                    verify(own, work.prefix() + work.path(), work.expected());
                }
                warmUp(works.stream().map(work -> stock.url(work.path())).toList());
                warmUp(works.stream()
                        .map(work -> own.url(work.prefix() + work.path()))
                        .toList());
                for (Work work : works) {
                    measure(work, stock, own);
                }
            }
        }
        for (Work work : works) {
            Figures ratios = work.own().over(work.stock());
            Figures.row(work.name(), work.stock(), work.own(), ratios, ratios.middleHalf(), work.pairs());
        }
    }

    private static void measure(Work work, Server stock, Server own) throws IOException, InterruptedException {
        Figures stockRates = new Figures();
        Figures ownRates = new Figures();
        for (int turn = 0; turn < 2 * ROUNDS; turn++) {
            // Each goes first in every other round.
            if (turn % 4 == 0 || turn % 4 == 3) {
                stockRates.add(rate(stock.url(work.path())));
            } else {
                ownRates.add(rate(own.url(work.prefix() + work.path())));
            }
        }
        work.stock().addAll(stockRates);
        work.own().addAll(ownRates);
        work.pairs().add(ownRates.over(stockRates).median());
    }

    // The JIT specializes in what it sees first, and no real server sees one kind of request alone for long.
    private static void warmUp(List<String> urls) throws IOException, InterruptedException {
        for (int turn = 0; turn < WARM_UP_SECONDS / SECONDS; turn++) {
            rate(urls.get(turn % urls.size()));
        }
    }

    private static void verify(Server server, String path, String expected) throws IOException {
        Server.Response response = server.get(path, BROWSER);
        if (response.status() != 200 || !response.body().contains(expected)) {
            throw new IllegalStateException(path + " does other work than its peer: " + response);
        }
    }

    private static double rate(String url) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c8", "-d" + SECONDS + "s", url));
        BROWSER.forEach((name, value) -> command.addAll(List.of("-H", name + ": " + value)));
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher rate = RATE.matcher(output);
        if (wrk.waitFor() != 0 || output.contains("Non-2xx") || !rate.find()) {
            throw new IllegalStateException("wrk failed:\n" + output);
        }
        return Double.parseDouble(rate.group(1));
    }
}
