package dev.langpath.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.context.MessageSource;

/** {@code MessageSource.getMessage}, in each of langpath's syntaxes and in Spring's two bundle sources. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class MessagesBenchmark {

    @Param({"icu", "i18next", "sveltekit", "inlang", "gettext", "properties", "bundle", "reloadable"})
    public String source;

    private Workspace workspace;
    private MessageSource messages;
    private Locale locale;

    @Setup
    public void setUp() throws IOException {
        workspace = Workspace.create();
        messages = Sources.of(source, workspace);
        locale = Locale.ENGLISH;
        List<String> texts = List.of(
                messages.getMessage("common.plain1", null, locale),
                messages.getMessage("common.two", new Object[] {"A", "B"}, locale),
                messages.getMessage("common.plural", new Object[] {1}, locale),
                messages.getMessage("common.plural", new Object[] {1234}, locale));
        if (!texts.equals(List.of(
                "A plain message, number 1",
                "Hello A, you have mail from B.",
                "1 item in your cart",
                "1,234 items in your cart"))) {
            throw new IllegalStateException(source + " does other work than its peers: " + texts);
        }
    }

    @TearDown
    public void tearDown() throws IOException {
        workspace.close();
    }

    @Benchmark
    public String plain(Inputs inputs) {
        return messages.getMessage(inputs.plainKey(), null, locale);
    }

    @Benchmark
    public String twoArguments(Inputs inputs) {
        return messages.getMessage("common.two", inputs.names(), locale);
    }

    @Benchmark
    public String plural(Inputs inputs) {
        return messages.getMessage("common.plural", inputs.count(), locale);
    }

    @Benchmark
    public @Nullable String unknown(Inputs inputs) {
        return messages.getMessage(inputs.unknownKey(), null, "A default", locale);
    }
}
