package dev.langpath.benchmarks;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.context.MessageSource;

/** Two text arguments in a map, which neither Spring's sources nor gettext's printf placeholders take. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class NamedArgumentsBenchmark {

    @Param({"icu", "i18next", "sveltekit", "inlang"})
    public String source;

    private Workspace workspace;
    private MessageSource messages;

    @Setup
    public void setUp() throws IOException {
        workspace = Workspace.create();
        messages = Sources.of(source, workspace);
        String text =
                messages.getMessage("common.two", new Object[] {Map.of("name", "A", "sender", "B")}, Locale.ENGLISH);
        if (!text.equals("Hello A, you have mail from B.")) {
            throw new IllegalStateException(source + " does other work than its peers: " + text);
        }
    }

    @TearDown
    public void tearDown() throws IOException {
        workspace.close();
    }

    @Benchmark
    public String named(Inputs inputs) {
        return messages.getMessage("common.two", inputs.named(), Locale.ENGLISH);
    }
}
