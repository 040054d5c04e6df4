package dev.langpath.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A million random requests under a 256 MB heap, while the catalogs are rewritten and reloaded. */
final class SteadinessReport {

    private static final int STAGES = 10;
    private static final int REQUESTS_A_STAGE = Integer.getInteger("requests", 1_000_000) / STAGES;
    private static final int CLIENTS = 4;

    private final Server server;
    private final LongAdder wrong = new LongAdder();
    private final Set<String> versionsSeen = ConcurrentHashMap.newKeySet();

    private SteadinessReport(Server server) {
        this.server = server;
    }

    static void run() throws Exception {
        ScheduledExecutorService threads = Executors.newScheduledThreadPool(CLIENTS + 1);
        try (Workspace site = Site.create(true);
                Server server = new Server(site, true, "--langpath.messages.reload=100ms")) {
            AtomicInteger version = new AtomicInteger();
            Future<?> editor =
                    threads.scheduleWithFixedDelay(() -> edit(site, version.incrementAndGet()), 0, 1, TimeUnit.SECONDS);
            SteadinessReport report = new SteadinessReport(server);
            report.heap();
            int linesAtStart = server.log().size();
            Figures.header(
                    "Requests",
                    "Heap after collection, MB",
                    "Log lines",
                    "Failed or in a wrong language",
                    "Catalog versions seen");
            for (int stage = 1; stage <= STAGES; stage++) {
                long seed = (long) stage * CLIENTS;
                List<Callable<Object>> clients = IntStream.range(0, CLIENTS)
                        .mapToObj(i -> Executors.callable(() -> report.visit(new Random(seed + i))))
                        .toList();
                for (Future<Object> client : threads.invokeAll(clients, 10, TimeUnit.MINUTES)) {
                    client.get();
                }
                Figures.row(
                        stage * REQUESTS_A_STAGE,
                        report.heap(),
                        server.log().size() - linesAtStart,
                        report.wrong,
                        report.versionsSeen.size());
            }
            editor.cancel(false);
            server.log().stream().skip(linesAtStart).limit(10).forEach(System.out::println);
        } finally {
            threads.shutdownNow();
        }
    }

    private static void edit(Workspace site, int version) {
        try {
            for (String tag : Site.TAGS) {
                site.writeJson("i18n/" + tag + "/common.json", Workspace.messages(100, tag + ", version " + version));
            }
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    private double heap() throws IOException {
        return Long.parseLong(server.get("/api/heap", Map.of("Accept", "application/json"))
                        .body())
                / 1e6;
    }

    private void visit(Random random) {
        for (int i = 0; i < REQUESTS_A_STAGE / CLIENTS; i++) {
            try {
                if (!isRight(random)) {
                    wrong.increment();
                }
            } catch (IOException ex) {
                wrong.increment();
            }
        }
    }

    private boolean isRight(Random random) throws IOException {
        String tag = Site.TAGS.get(random.nextInt(Site.TAGS.size()));
        Map<String, String> headers = Map.of(
                "Accept", "text/html,*/*",
                "Cookie", "LOCALE=" + word(random, 2) + "-" + word(random, 2),
                "Accept-Language",
                        word(random, 2) + "-" + word(random, 4) + ";q=" + word(random, 1) + "," + word(random, 2) + "-"
                                + word(random, 2));
        if (random.nextInt(4) == 0) {
            // A file name gets a handler's path. As a missing file, it would fill the JDK's cache of resources.
            String path = random.nextBoolean()
                    ? "/text/" + word(random, 8) + ".css"
                    : "/" + word(random, 2) + "x/" + word(random, 8);
            return server.get(path, headers).status() == 302;
        }
        Server.Response response =
                server.get("/" + tag + "/text/" + word(random, 8) + "?key=common." + word(random, 8), headers);
        Matcher text = Pattern.compile("Message number 2 in " + tag + "(, version \\d+)?, as plain text")
                .matcher(response.body());
        boolean right = text.matches();
        if (right) {
            versionsSeen.add(String.valueOf(text.group(1)));
        }
        return right;
    }

    private static String word(Random random, int length) {
        return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
    }
}
