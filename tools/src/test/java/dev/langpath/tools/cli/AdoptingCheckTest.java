package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** What lets a project with many problems start: the baseline, the overview and watching. */
class AdoptingCheckTest extends OnAProject {

    private static final String BASELINE = ".langpath/baseline.tsv";

    private void projectWithTwoProblems() throws IOException {
        locales("en, es");
        json("en.json", "{`a`: `A`, `b`: `B`}");
        json("es.json", "{`a`: `x`}");
        write(PAGE, "<p th:text='#{a}'></p><p th:text='#{b}'></p><p th:text='#{gone}'></p>");
    }

    @Test
    void afterTheBaselineOnlyNewProblemsAreReportedWhereverTheOldOnesMove() throws IOException {
        projectWithTwoProblems();
        Result known = new Result(0, "No new problems. .langpath/baseline.tsv has 2 known problems.\n", "");

        assertThat(run("check", "--update-baseline")).isEqualTo(known);
        assertThat(read(BASELINE)).isEqualTo("""
                # Problems that check does not report. Update it with check --update-baseline.
                # format 1
                missing\tes\t-\tb
                unknown-key\t-\tsrc/main/resources/templates/page.html\tgone
                """);

        json("es.json", "{\n`b`: ``,\n`a`: `x`}");
        write(PAGE, "\n\n" + read(PAGE));
        assertThat(run("check")).isEqualTo(known);

        write(PAGE, read(PAGE) + "\n<p th:text='#{gone}'></p>");
        Result result = run("check");
        assertThat(result.status()).isOne();
        assertThat(result.findings()).singleElement().asString().startsWith("page.html:4: error: gone:");
    }

    @Test
    void saysWhenEntriesAreFixedButNotForWhatThisRunLeavesOut() throws IOException {
        projectWithTwoProblems();
        run("check", "--update-baseline");
        String recorded = read(BASELINE);

        assertThat(run("check", "--update-baseline", "--severity", "missing=off")
                        .out())
                .doesNotContain("fixed");
        assertThat(run("check", "--update-baseline", "--locales", "en").out()).doesNotContain("fixed");
        assertThat(read(BASELINE)).isEqualTo(recorded);

        run("set", "b", "es", "y");
        assertThat(run("check").out())
                .startsWith("1 problem of the baseline is fixed and can go. Run check --update-baseline.\n");
        assertThat(run("check", "--format", "json").out())
                .isEqualTo("{\"problems\":[],\"baseline\":{\"known\":1,\"fixed\":1}}\n");
        assertThat(run("check", "--severity", "unknown-key=off").out()).endsWith("No new problems.\n");
    }

    @Test
    void aCatalogThatCannotBeReadIsNeverAccepted() throws IOException {
        projectWithTwoProblems();
        json("es.json", "{");

        assertThat(run("check", "--update-baseline").status()).isOne();
    }

    @Test
    void anyKeySurvivesTheBaseline() throws IOException {
        locales("en, es");
        json("en.json", "{`tab\\there\\nline \\\\u0041 $1 😀 `: `A`}");

        assertThat(run("check", "--update-baseline").status()).isZero();
        write(BASELINE, read(BASELINE).replaceAll(" *\n", "\r\n"));
        assertThat(run("check").out()).startsWith("No new problems.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# format 2|:1: this is format version 2, which a newer langpath wrote.",
                "# format 1/<<<<<<< HEAD|:2: this is a merge-conflict marker.",
                "# format 1/missing es - b|:2: this line should have 4 fields"
            })
    void aBaselineThatCannotBeReadIsRefusedByName(String text, String message) throws IOException {
        projectWithTwoProblems();
        write(BASELINE, text.replace('/', '\n'));

        Result result = run("check", "--update-baseline");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(BASELINE + message);
    }

    @Test
    void tenThousandProblemsAreATableAndTheFirstOfEachKind() throws IOException {
        locales("en, es, pl");
        json(
                "en.json",
                IntStream.range(0, 5000)
                        .mapToObj(i -> "`k" + i + "`: `Hi {name}`")
                        .collect(Collectors.joining(",\n", "{", "}")));
        json("pl.json", "{`k0`: `Hej`}");

        Result result = run("check");

        assertThat(result.findings()).hasSize(11);
        assertThat(result.out()).endsWith("""

                    missing  placeholder
                es     5000            -
                pl     4999            1

                Listed above: the first 5 of each locale and rule. --all lists all 10000.
                To accept today's problems and fail only on new ones, record a baseline: check --update-baseline
                10000 errors, 0 warnings.
                """);
        assertThat(run("check", "--all").findings()).hasSize(10_000);
        assertThat(new JsonMapper()
                        .readTree(run("check", "--format", "json").out())
                        .get("problems"))
                .hasSize(10_000);
    }

    @Test
    void watchChecksAgainWhenABundleOrATemplateChanges() throws Exception {
        locales("en");
        write("src/main/resources/messages.properties", "a=A\n");
        write(PAGE, "<p th:text='#{a}'></p>");
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        Thread watching = new Thread(() -> Langpath.run(out, out, "check", project.toString(), "--watch"));
        watching.start();
        try {
            await(printed, "No problems found.");
            write(PAGE, "<p th:text='#{a}'></p><p th:text='#{typo}'></p>");
            await(printed, "[unknown-key]");
            write("src/main/resources/messages.properties", "a=A\na=A\n");
            await(printed, "[duplicate]");
        } finally {
            watching.interrupt();
            watching.join();
        }
    }

    /** The limit only ends a test that would hang. */
    private static void await(StringWriter printed, String text) throws InterruptedException {
        for (int i = 0; i < 3000 && !printed.toString().contains(text); i++) {
            Thread.sleep(10);
        }
        assertThat(printed.toString()).contains(text);
    }

    @Test
    void theProblemsOfACatalogThatBreaksAreNeitherFixedNorDropped() throws IOException {
        locales("en, es");
        json("en.json", "{`a`: `A`}");
        json("es.json", "{}");
        run("check", "--update-baseline");
        json("es.json", "{");

        assertThat(run("check").out()).doesNotContain("fixed");
        assertThat(run("check", "--update-baseline").status()).isOne();

        json("es.json", "{}");
        assertThat(run("check").status()).isZero();
    }
}
