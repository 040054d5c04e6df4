package dev.langpath.tools.cli;

import dev.langpath.tools.check.Check;
import dev.langpath.tools.check.Finding;
import dev.langpath.tools.check.Rule;
import dev.langpath.tools.check.Severity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.core.JsonGenerator;

@Command(
        name = "check",
        description = "Finds missing, broken and unused messages, and keys that no catalog has.",
        footer = {
            "  langpath check --severity missing=warning --severity unused=off",
            "  langpath check --format github",
            "  langpath check --messages public/locales --default-locale en"
        })
final class CheckCommand extends FolderCommand {

    enum Format {
        TEXT,
        JSON,
        GITHUB
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, or github for annotations.")
    Format format = Format.TEXT;

    @Option(
            names = "--severity",
            paramLabel = "RULE=LEVEL",
            split = ",",
            description =
                    "error, warning or off, for missing, syntax, duplicate, placeholder, unknown-key, plural or unused.")
    Map<String, String> severities = new LinkedHashMap<>();

    @Mixin
    UsedKeys used = new UsedKeys();

    @Override
    public Integer call() {
        List<Finding> findings = Check.run(workspace(), Rule.parse(severities), used.patterns, progress());
        if (format == Format.JSON) {
            Json.print(out(), "problems", findings, CheckCommand::write);
        } else {
            boolean colored = Terminal.isPresent() && Ansi.AUTO.enabled();
            findings.forEach(
                    finding -> out().println(format == Format.TEXT ? line(finding, colored) : annotation(finding)));
            out().println(Check.summaryOf(findings));
        }
        return Check.errorsIn(findings) > 0 ? Langpath.ERRORS : Langpath.CLEAN;
    }

    private static String line(Finding finding, boolean colored) {
        String color = finding.severity() == Severity.ERROR ? "\033[1;31m" : "\033[1;33m";
        String severity = colored
                ? color + finding.severity() + "\033[0m"
                : finding.severity().toString();
        return finding.place() + ": " + severity + ": " + finding.description() + " [" + finding.rule() + "]";
    }

    private static String annotation(Finding finding) {
        String file = escape(finding.file()).replace(":", "%3A").replace(",", "%2C");
        return "::" + finding.severity() + " file=" + file + ",line=" + finding.line()
                + (finding.column() > 0 ? ",col=" + finding.column() : "") + ",title=" + finding.rule() + "::"
                + escape(finding.description());
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static void write(JsonGenerator json, Finding finding) {
        json.writeStringProperty("rule", finding.rule().toString())
                .writeStringProperty("severity", finding.severity().toString())
                .writeStringProperty(
                        "locale",
                        finding.locale() == null ? null : finding.locale().toLanguageTag())
                .writeStringProperty("key", finding.key())
                .writeStringProperty("file", finding.file())
                .writeNumberProperty("line", finding.line())
                .writeStringProperty("message", finding.message());
    }
}
