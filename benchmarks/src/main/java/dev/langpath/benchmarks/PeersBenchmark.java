package dev.langpath.benchmarks;

import com.ibm.icu.text.MessageFormat;
import dev.langpath.locale.SupportedLocales;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The peers that are no {@code MessageSource}, and the negotiation of {@code Accept-Language}. */
@State(Scope.Thread)
public class PeersBenchmark {

    private final MessageFormat two = new MessageFormat(Sources.ICU_TWO, Locale.ENGLISH);
    private final MessageFormat named = new MessageFormat("Hello {name}, you have mail from {sender}.", Locale.ENGLISH);
    private final MessageFormat plural = new MessageFormat(Sources.ICU_PLURAL, Locale.ENGLISH);
    private final SupportedLocales locales = SupportedLocales.of(List.of("en", "es", "pl", "ar", "ja"), null);
    private final byte[] header = "es-MX,es;q=0.9,en-US;q=0.8,en;q=0.7".getBytes(StandardCharsets.ISO_8859_1);

    @Benchmark
    public String twoArgumentsIcu4j(Inputs inputs) {
        return two.format(inputs.names());
    }

    @Benchmark
    public String namedIcu4j(Inputs inputs) {
        return named.format(inputs.named()[0]);
    }

    @Benchmark
    public String pluralIcu4j(Inputs inputs) {
        return plural.format(inputs.count());
    }

    @Benchmark
    public String twoArgumentsByHand(Inputs inputs) {
        Object[] names = inputs.names();
        return "Hello " + (String) names[0] + ", you have mail from " + (String) names[1] + ".";
    }

    @Benchmark
    public String pluralByHand(Inputs inputs) {
        int count = (Integer) inputs.count()[0];
        return count + (count == 1 ? " item in your cart" : " items in your cart");
    }

    // Each request brings its own string, whose hash is not known yet.
    @Benchmark
    public @Nullable Locale headerLangpath() {
        return locales.negotiate(new String(header, StandardCharsets.ISO_8859_1));
    }

    @Benchmark
    public @Nullable Locale headerJdk() {
        return Locale.lookup(
                Locale.LanguageRange.parse(new String(header, StandardCharsets.ISO_8859_1)), locales.all());
    }
}
