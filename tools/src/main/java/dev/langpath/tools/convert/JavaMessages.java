package dev.langpath.tools.convert;

import java.math.BigDecimal;
import java.text.ChoiceFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rewrites a pattern of {@link MessageFormat} as ICU. The JDK reads the pattern, so that its quirks are kept. */
final class JavaMessages {

    private static final int MAX_ARGUMENTS = 100;

    private JavaMessages() {}

    /** @throws IllegalArgumentException if the JDK refuses the pattern */
    static String toIcu(String pattern, Locale locale) {
        return toIcu(pattern, locale, Set.of());
    }

    /** @param numbers the arguments that the choices around this pattern go by */
    private static String toIcu(String pattern, Locale locale, Set<Integer> numbers) {
        MessageFormat message = new MessageFormat(pattern, locale);
        Format[] formats = message.getFormats();
        Recorder recorder = new Recorder();
        for (int i = 0; i < formats.length; i++) {
            message.setFormat(i, recorder);
        }
        String texts = message.format(IntStream.range(0, MAX_ARGUMENTS).boxed().toArray());
        if (recorder.arguments.size() < formats.length) {
            throw new IllegalArgumentException("an argument's number is above " + (MAX_ARGUMENTS - 1));
        }
        String[] parts = texts.split(Recorder.MARK, -1);
        StringBuilder icu = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            boolean last = i == formats.length;
            icu.append(IcuText.escape(parts[i], numbers.isEmpty() ? "" : "|", last && numbers.isEmpty()));
            if (!last) {
                icu.append(placeholder(recorder.arguments.get(i), formats[i], locale, numbers));
            }
        }
        return icu.toString();
    }

    private static String placeholder(int argument, @Nullable Format format, Locale locale, Set<Integer> numbers) {
        if (format == null) {
            return "{" + argument + (numbers.contains(argument) ? ", number}" : "}");
        }
        if (format instanceof ChoiceFormat choice) {
            Set<Integer> more = new HashSet<>(numbers);
            more.add(argument);
            return "{" + argument + ", choice, " + branches(choice, locale, more) + "}";
        }
        // ICU's named date styles are other than Java's, so the pattern that Java used is spelled out.
        if (format instanceof SimpleDateFormat date) {
            return "{" + argument + ", date, " + date.toPattern() + "}";
        }
        MessageFormat alone = new MessageFormat("{0}", locale);
        alone.setFormat(0, format);
        return alone.toPattern()
                .replaceFirst("^\\{0,(\\w+)", "{" + argument + ", $1")
                .replaceFirst("(, \\w+),", "$1, ");
    }

    private static String branches(ChoiceFormat choice, Locale locale, Set<Integer> numbers) {
        if (choice.getLimits().length == 0) {
            throw new IllegalArgumentException("a choice has no branches");
        }
        StringJoiner branches = new StringJoiner("|");
        for (int i = 0; i < choice.getLimits().length; i++) {
            String text = (String) choice.getFormats()[i];
            // MessageFormat reads a branch as a pattern only if it has a brace.
            branches.add(limit(choice.getLimits()[i])
                    + (text.contains("{") ? toIcu(text, locale, numbers) : IcuText.escape(text, "|", false)));
        }
        return branches.toString();
    }

    /** ChoiceFormat keeps "above 1" as the next number after 1. */
    private static String limit(double limit) {
        if (Double.isInfinite(limit)) {
            return limit < 0 ? "-\u221E#" : "\u221E#";
        }
        String atLeast = plain(limit);
        String above = plain(Math.nextDown(limit));
        return above.length() < atLeast.length() ? above + "<" : atLeast + "#";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Marks where each placeholder stands, and notes the argument that it shows. */
    private static final class Recorder extends Format {

        private static final long serialVersionUID = 1L;
        private static final String MARK = "\uFFFF\uFFFE";

        private final transient List<Integer> arguments = new ArrayList<>();

        @Override
        @SuppressWarnings("JdkObsolete")
        public StringBuffer format(Object argument, StringBuffer text, FieldPosition position) {
            arguments.add((Integer) argument);
            return text.append(MARK);
        }

        @Override
        public Object parseObject(String source, ParsePosition position) {
            throw new UnsupportedOperationException();
        }
    }
}
