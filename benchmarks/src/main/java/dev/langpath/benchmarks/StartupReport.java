package dev.langpath.benchmarks;

import java.util.List;
import java.util.Map;

/** The time from the JVM's start until the application is ready, and then until its first page has arrived. */
final class StartupReport {

    // One start differs from the next by more than langpath adds.
    private static final int ROUNDS = Integer.getInteger("rounds", 61);
    private static final List<String> MANY = List.of(
            "en es de fr it pt nl pl cs sk hu ro bg el tr ru uk sv da fi et lv lt ja ko zh th vi id ar".split(" "));

    private record Variant(String name, Workspace site, boolean langpath, Figures ready, Figures firstPage) {

        Variant(String name, Workspace site, boolean langpath) {
            this(name, site, langpath, new Figures(), new Figures());
        }

        void measure() throws Exception {
            try (Server server = new Server(site, langpath, "--cookie-locale=" + !langpath)) {
                ready.add(server.startupMillis());
                firstPage.add(LoadingReport.millis(
                        () -> server.get(langpath ? "/es/page" : "/page", Map.of("Cookie", "LOCALE=es"))));
            }
        }
    }

    private StartupReport() {}

    static void run() throws Exception {
        try (Workspace stockSite = Site.create(false);
                Workspace small = Site.create(true);
                Workspace large = Site.create(true)) {
            for (String tag : MANY) {
                large.writeJson("i18n/" + tag + "/common.json", Workspace.messages(60_000, tag));
            }
            large.write("application.properties", Site.settings(MANY));
            Variant stock = new Variant("Stock Spring", stockSite, false);
            List<Variant> variants = List.of(
                    stock,
                    new Variant("langpath, 5 locales of 100 messages", small, true),
                    new Variant("langpath, 30 locales of 60,000", large, true));
            for (int round = 0; round < ROUNDS; round++) {
                for (int i = 0; i < variants.size(); i++) {
                    variants.get((round + i) % variants.size()).measure();
                }
            }
            Figures.header("Application", "Ready, ms", "Ratio", "Its middle half", "Then the first page, ms");
            for (Variant variant : variants) {
                Figures ratios = variant.ready().over(stock.ready());
                Figures.row(variant.name(), variant.ready(), ratios, ratios.middleHalf(), variant.firstPage());
            }
        }
    }
}
