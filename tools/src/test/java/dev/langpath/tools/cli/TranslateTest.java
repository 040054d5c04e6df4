package dev.langpath.tools.cli;

import static dev.langpath.tools.translate.MockModel.saying;
import static dev.langpath.tools.translate.MockModel.status;
import static dev.langpath.tools.translate.MockModel.translating;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A run of {@code translate}: what it sends, what it leaves alone, and how it stops and resumes. */
class TranslateTest extends WithAMockModel {

    @Test
    void redoesItsOwnOutdatedDraftsButAPersonsOnlyWhenTold() throws IOException {
        json("en.json", "{`a`: `A`, `b`: `B`, `c`: `C`}");
        translate();
        run("approve", "a");
        json("pl.json", json("pl.json").replace("¡C", "By hand"));
        json("en.json", "{`a`: `A2`, `b`: `B2`, `c`: `C2`}");

        Result result = translate();

        assertThat(result.out()).contains("outdated: pl: a: its source text has changed.", "give --outdated.");
        assertThat(result.status()).isZero();
        assertThat(json("pl.json")).contains("`¡A`", "`¡B2`", "`By hand`");
        assertThat(request(1).at("/messages/0/previous").asString()).isEqualTo("¡B");

        translate("--outdated");

        assertThat(json("pl.json")).contains("`¡A2`", "`By hand`");
    }

    @Test
    void aFuzzyOrObsoleteEntryIsAPersonsText() throws IOException {
        String po = "#, fuzzy\nmsgid \"A\"\nmsgstr \"Ah\"\n\n#~ msgid \"B\"\n#~ msgstr \"Be\"\n";
        write(I18N + "en.po", "msgid \"A\"\nmsgstr \"\"\n\nmsgid \"B\"\nmsgstr \"\"\n");
        write(I18N + "pl.po", po);

        assertThat(translate().out()).contains("pl: A: its entry is fuzzy or obsolete.", "pl: B: its entry");
        assertThat(read(I18N + "pl.po")).isEqualTo(po);

        assertAllIsDraftedAndValid(translate("--outdated"));
    }

    @Test
    void keepsATextThatIsTypedWhileTheEngineIsAtWork() throws IOException {
        json("en.json", "{`a`: `A`, `b`: `B`}");
        model.first((exchange, request) -> {
            json("pl.json", "{`a`: `By hand`}");
            translating(message -> "Draft").send(exchange, request);
        });

        assertThat(translate().err()).contains("pl: a: it was edited while the engine was at work");
        assertThat(json("pl.json")).isEqualTo("{`a`: `By hand`, `b`: `Draft`}");
    }

    @Test
    void a401StopsTheRunAndTheNextOneResumes() throws IOException {
        json("en.json", "{`a`: `A`, `b`: `B`, `c`: `C`}");
        model.first(translating(message -> "First"), status(401, "{\"error\": {\"message\": \"Expired\"}}"));

        Result stopped = translate("--batch-size", "1", "--parallel", "1");

        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains("answered 401: Expired.", "LANGPATH_API_KEY");
        assertThat(stopped.out()).contains("Drafted 1 message; 2 left for the next run.");
        assertThat(model.calls).hasSize(2);

        assertAllIsDraftedAndValid(translate());
        assertThat(json("pl.json")).contains("`First`", "`¡B`", "`¡C`");
    }

    @Test
    void sendsBoundedBatchesAFewAtATime() throws IOException {
        json(
                "en.json",
                IntStream.range(0, 200)
                        .mapToObj(i -> "`k" + i + "`: `Text`")
                        .collect(Collectors.joining(",", "{", "}")));
        CountDownLatch three = new CountDownLatch(3);
        AtomicInteger open = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        model.usually((exchange, request) -> {
            most.accumulateAndGet(open.incrementAndGet(), Math::max);
            three.countDown();
            assertThat(three.await(1, TimeUnit.MINUTES)).isTrue();
            open.decrementAndGet();
            translating(message -> "Tekst").send(exchange, request);
        });

        assertAllIsDraftedAndValid(translate());

        assertThat(most).hasValue(3);
        assertThat(model.calls)
                .hasSize(10)
                .allMatch(call -> call.request().get("messages").size() == 20);
    }

    @Test
    void aDryRunShowsTheRequestAndSendsNothing() throws IOException {
        locales("en, de, pl");
        json(
                "en.json",
                "{`cart`: {`a`: {`defaultMessage`: `Cart`, `description`: `A heading`}, `b`: `Pay`}, `c`: `C`}");
        json("pl.json", "{`cart`: {`b`: `Zapłać`}}");
        write(PAGE, "<h1 th:text=\"#{cart.a}\"></h1>");
        write(".langpath/instructions.md", "Be informal.\n");

        List<String> lines =
                translate("cart.*", "--locale", "pl", "--dry-run").out().lines().toList();

        assertThat(lines.get(0)).isEqualTo("""
                {"source":"en","target":"pl","instructions":"Be informal.",\
                "translated":[{"key":"cart.b","text":"Pay","translation":"Zapłać"}],\
                "messages":[{"id":"1","key":"cart.a","syntax":"i18next","text":"Cart","notes":["A heading"],\
                "usedIn":["page.html:1"]}]}""");
        assertThat(lines.get(2)).startsWith("Would send 1 message with 4 characters of text, in 1 request of ");
        assertThat(model.calls).isEmpty();
        assertThat(project.resolve(".langpath/translations")).doesNotExist();
    }

    @Test
    void aRegionalLocaleLeavesItsTextsToItsParent() throws IOException {
        locales("en, en-GB, pl, pl-PL, en-XA");
        json("en.json", "{`a`: `A`}");

        assertThat(translate().out()).contains("Wrote pl.json", "Drafted 1 message.");
    }

    @Test
    void aMessageThatItsFileCannotHoldCostsOnlyItself() throws IOException {
        json("en.json", "{`a`: `A`, `b`: `B`, `c`: `C`}");
        json("pl.json", "{`b`: {`x`: `X`}}");

        Result result = translate();

        assertThat(result.err()).contains("not translated: pl: b: pl.json: 'b' is a group of messages.");
        assertThat(json("pl.json")).contains("`¡A`", "`¡C`", "`X`");
    }

    @Test
    void sendsNothingWithoutAnEngineOrWithABrokenFile() throws IOException {
        json("en.json", "{`a`: `A`}");
        assertThat(run("translate").err()).startsWith("langpath: Name one engine");

        json("pl.json", "{`a`: `Cut o");
        assertThat(translate().err()).contains("pl.json:1:", "cut off");
        assertThat(model.calls).isEmpty();
    }

    @Test
    void theKeyComesFromTheEnvironmentAndReachesNoFileOrMessage() throws Exception {
        String key = "not-a-real-key";
        json("en.json", "{`a`: `A`, `b`: `B`}");
        model.first(translating(message -> "Hej " + key), saying("Sorry, " + key), status(401, "Bad key " + key));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Langpath.class.getName(),
                        "translate",
                        "--url",
                        model.url(),
                        "--model",
                        "m",
                        "--batch-size",
                        "1",
                        "--parallel",
                        "1")
                .directory(project.toFile())
                .redirectErrorStream(true);
        builder.environment().put("LANGPATH_API_KEY", key);

        String printed = new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(model.calls).hasSize(3).allMatch(call -> call.authorization().equals("Bearer " + key));
        assertThat(printed).contains("Sorry, ***", "Bad key ***").doesNotContain(key);
        assertThat(project.resolve(I18N + "pl.json")).doesNotExist();
    }

    @Test
    void aProgramReadsTheRequestAndPrintsTheAnswer() throws IOException {
        Programs.assumeInstalled("sh");
        json("en.json", "{`a`: `Żółw`}");
        write("my engine.sh", "cat > \"$0.in\"; echo '{\"1\": \"Żółwik\"}'");
        write("broken.sh", "echo 'No such pair' >&2; exit 3");

        assertThat(run("translate", "--command", "sh '" + project.resolve("broken.sh") + "'")
                        .err())
                .isEqualTo("langpath: sh ended with status 3: No such pair\n");
        assertThat(run("translate", "--command", project.resolve("absent").toString())
                        .err())
                .contains("Cannot run");
        assertAllIsDraftedAndValid(run("translate", "--command", "sh '" + project.resolve("my engine.sh") + "'"));

        assertThat(read("my engine.sh.in")).contains("\"text\":\"Żółw\"");
        assertThat(json("pl.json")).contains("Żółwik");
    }
}
