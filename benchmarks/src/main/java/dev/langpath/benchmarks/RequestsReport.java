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

    private static final int WARM_UP_SECONDS = Integer.getInteger("warmUp", 20);
    private static final int SECONDS = 2;
    private static final int ROUNDS = Integer.getInteger("rounds", 11);
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");
    private static final Map<String, String> BROWSER = Map.of(
            "Accept", "text/html,*/*;q=0.8", "Accept-Language", "es-MX,es;q=0.9,en;q=0.8", "Cookie", "LOCALE=es");

    private record Work(String name, String path, String prefix, String expected) {}

    private static final List<Work> WORK = List.of(
            new Work("Page of 100 messages, 30 links and a switcher", "/page", "/es", "number 20 in es, 22 files"),
            new Work("Trivial handler", "/ping", "/es", "pong"),
            new Work("Static file", "/site.css", "", "margin"),
            new Work("API path", "/api/ping", "", "pong"));

    private RequestsReport() {}

    static void run() throws Exception {
        try (Workspace stockSite = Site.create(false);
                Workspace ownSite = Site.create(true);
                Server stock = new Server(stockSite, false);
                Server own = new Server(ownSite, true)) {
            for (Work work : WORK) {
                warmUp(stock, work.path(), work.expected());
                warmUp(own, work.prefix() + work.path(), work.expected());
            }
            Figures.header("Work", "Stock Spring, requests/s", "langpath, requests/s", "Ratio");
            for (Work work : WORK) {
                Figures stockRates = new Figures();
                Figures ownRates = new Figures();
                for (int turn = 0; turn < 2 * ROUNDS; turn++) {
                    // Each goes first in every other round.
                    if (turn % 4 == 0 || turn % 4 == 3) {
                        stockRates.add(rate(stock.url(work.path()), SECONDS));
                    } else {
                        ownRates.add(rate(own.url(work.prefix() + work.path()), SECONDS));
                    }
                }
                Figures.row(work.name(), stockRates, ownRates, ownRates.over(stockRates));
            }
        }
    }

    private static void warmUp(Server server, String path, String expected) throws Exception {
        Server.Response response = server.get(path, BROWSER);
        if (response.status() != 200 || !response.body().contains(expected)) {
            throw new IllegalStateException(path + " does other work than its peer: " + response);
        }
        rate(server.url(path), WARM_UP_SECONDS);
    }

    private static double rate(String url, int seconds) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c8", "-d" + seconds + "s", url));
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
