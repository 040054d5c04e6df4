package dev.langpath.tools.source;

import dev.langpath.tools.file.Folders;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.source.Usage.Kind;
import dev.langpath.tools.source.Usage.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.attoparser.AbstractMarkupHandler;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.jsoup.parser.Parser;

/** Finds the keys and source texts in a Thymeleaf template. */
final class TemplateScanner extends AbstractMarkupHandler {

    private static final Pattern DIALECT = Pattern.compile("(?:data-(th|i18n|layout|sec)-|(th|i18n|layout|sec):)(.+)");
    /** Thymeleaf drops the first kind of comment, and only the marks of the second. */
    private static final Pattern BLOCKS = Pattern.compile("<!--/\\*(?!/).*?\\*/-->|<!--/\\*/|/\\*/-->", Pattern.DOTALL);

    private static final Pattern EXPRESSION = Pattern.compile("[$*#]\\{|^\\s*['|].*['|]\\s*$", Pattern.DOTALL);

    private final TextFile file;
    private final Sources sources;
    private final ExpressionScanner expressions;
    private final String text;
    private final int[] lineStarts;
    private final Deque<Element> open = new ArrayDeque<>();

    /** What a source text has in place of comments and of the tags of slots, by where they start. */
    private final NavigableMap<Integer, Substitute> substitutes = new TreeMap<>();

    private record Value(int start, int end) {}

    private record Substitute(int end, String text) {}

    private static final class Element {
        final Map<String, Value> attributes = new LinkedHashMap<>();
        int start;
        int bodyStart;
    }

    TemplateScanner(TextFile file, Sources sources) {
        this.file = file;
        this.sources = sources;
        this.expressions = new ExpressionScanner(file, sources);
        this.text =
                BLOCKS.matcher(file.text()).replaceAll(block -> block.group().replaceAll("[^\\n]", " "));
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    void scan() {
        boolean html = Folders.extensionOf(file.path()).contains("htm");
        ParseConfiguration configuration =
                html ? ParseConfiguration.htmlConfiguration() : ParseConfiguration.xmlConfiguration();
        try {
            new MarkupParser(configuration).parse(text, this);
        } catch (ParseException ex) {
            sources.unparsed(
                    file,
                    Objects.requireNonNullElse(ex.getLine(), 1),
                    "this template does not parse, so its keys are not checked. "
                            + String.valueOf(ex.getMessage()).replaceFirst("^\\(Line[^)]*\\) ", ""));
        }
    }

    private int offsetOf(int line, int column) {
        return Math.min(lineStarts[line - 1] + column - 1, text.length());
    }

    @Override
    public void handleText(char[] buffer, int offset, int length, int line, int column) {
        if (open.stream().noneMatch(element -> valueOf(element, "th:inline").equals("none"))) {
            expressions.scanInlined(offsetOf(line, column), offsetOf(line, column) + length);
        }
    }

    @Override
    public void handleOpenElementStart(char[] buffer, int offset, int length, int line, int column) {
        open(line, column);
    }

    @Override
    public void handleStandaloneElementStart(
            char[] buffer, int offset, int length, boolean minimized, int line, int column) {
        open(line, column);
    }

    private void open(int line, int column) {
        open.push(new Element());
        open.getFirst().start = offsetOf(line, column);
    }

    @Override
    public void handleComment(
            char[] buffer,
            int contentOffset,
            int contentLength,
            int outerOffset,
            int outerLength,
            int line,
            int column) {
        substitutes.put(offsetOf(line, column), new Substitute(offsetOf(line, column) + outerLength, ""));
    }

    private void substituteSlot(int start, int end, String format) {
        String slot = valueOf(open.getFirst(), "i18n:slot");
        if (!slot.isEmpty()) {
            substitutes.put(start, new Substitute(end, format.formatted(slot)));
        }
    }

    @Override
    public void handleAttribute(
            char[] buffer,
            int nameOffset,
            int nameLength,
            int nameLine,
            int nameColumn,
            int operatorOffset,
            int operatorLength,
            int operatorLine,
            int operatorColumn,
            int contentOffset,
            int contentLength,
            int outerOffset,
            int outerLength,
            int valueLine,
            int valueColumn) {
        Matcher name = DIALECT.matcher(new String(buffer, nameOffset, nameLength).toLowerCase(Locale.ROOT));
        if (name.matches()) {
            int start = offsetOf(nameLine, nameColumn) + (contentLength == 0 ? 0 : contentOffset - nameOffset);
            String prefix = name.group(1) != null ? name.group(1) : name.group(2);
            open.getFirst().attributes.put(prefix + ":" + name.group(3), new Value(start, start + contentLength));
        }
    }

    @Override
    public void handleOpenElementEnd(char[] buffer, int offset, int length, int line, int column) {
        open.getFirst().bodyStart = offsetOf(line, column) + 1;
        substituteSlot(open.getFirst().start, open.getFirst().bodyStart, "<%s>");
    }

    @Override
    public void handleStandaloneElementEnd(
            char[] buffer, int offset, int length, boolean minimized, int line, int column) {
        substituteSlot(open.getFirst().start, text.indexOf('>', offsetOf(line, column)) + 1, "<%s/>");
        finish(open.pop(), 0);
    }

    @Override
    public void handleCloseElementStart(char[] buffer, int offset, int length, int line, int column) {
        substituteSlot(offsetOf(line, column), text.indexOf('>', offsetOf(line, column)) + 1, "</%s>");
        finish(open.pop(), offsetOf(line, column));
    }

    @Override
    public void handleAutoCloseElementStart(char[] buffer, int offset, int length, int line, int column) {
        finish(open.pop(), offsetOf(line, column));
    }

    private void finish(Element element, int bodyEnd) {
        String raw = text.substring(element.bodyStart, Math.max(element.bodyStart, bodyEnd));
        int start = element.bodyStart + raw.length() - raw.stripLeading().length();
        Value body = new Value(start, start + raw.strip().length());
        String comment = valueOf(element, "i18n:comment");
        element.attributes.forEach((name, value) -> {
            switch (name) {
                case "i18n:text", "i18n:html" -> message(element, name, value, body);
                case "i18n:comment", "i18n:context", "i18n:slot" -> {}
                default ->
                    expressions.scan(value.start(), value.end(), Scope.NONE, usage -> {
                        // Only where the message is all of the element's text is the sample a text for it.
                        boolean whole = (name.equals("th:text") || name.equals("th:utext"))
                                && valueOf(element, name).equals("#{" + usage.key() + "}");
                        String sample = whole ? textOf(body, name.equals("th:utext")) : "";
                        sources.add(new Usage(usage.kind(), usage.key(), usage.scope(), sample, comment, usage.span()));
                    });
            }
        });
    }

    private void message(Element element, String attribute, Value value, Value body) {
        boolean html = attribute.equals("i18n:html");
        String context = valueOf(element, "i18n:context");
        Scope scope = new Scope("", context.isEmpty() ? null : context, false);
        String comment = valueOf(element, "i18n:comment");
        String key = valueOf(element, attribute);
        String sample = textOf(body, html);
        if (EXPRESSION.matcher(key).find()) {
            expressions.computedKey(value.start(), value.end(), Kind.REQUIRED, scope, sources::add);
            expressions.scan(value.start(), value.end());
        } else if (!key.isEmpty()) {
            Usage.Span span = Sources.span(file, value.start(), value.end(), Quoting.ATTRIBUTE);
            sources.add(new Usage(
                    Kind.REQUIRED,
                    key,
                    scope,
                    sample.replaceAll("<[^>]*>", "").isBlank() ? "" : sample,
                    comment,
                    span));
        } else if (!sample.isEmpty()) {
            Usage.Span span = Sources.span(file, body.start(), body.end(), html ? Quoting.MARKUP : Quoting.TEXT);
            sources.add(new Usage(Kind.REQUIRED, sample, scope, sample, comment, span));
        }
    }

    private String textOf(Value body, boolean html) {
        StringBuilder content = new StringBuilder();
        int at = body.start();
        for (Map.Entry<Integer, Substitute> substitute :
                substitutes.subMap(body.start(), body.end()).entrySet()) {
            content.append(text, at, substitute.getKey())
                    .append(substitute.getValue().text());
            at = substitute.getValue().end();
        }
        String collapsed = content.append(text, at, body.end())
                .toString()
                .replaceAll("\\s+", " ")
                .strip();
        return html ? collapsed : Parser.unescapeEntities(collapsed, false);
    }

    private String valueOf(Element element, String attribute) {
        Value value = element.attributes.get(attribute);
        return value == null
                ? ""
                : Parser.unescapeEntities(text.substring(value.start(), value.end()), true)
                        .strip();
    }
}
