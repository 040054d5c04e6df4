package dev.langpath.tools.check;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run of {@code check} has to say, after the baseline.
 *
 * @param findings the problems that the baseline does not have, by file and line
 * @param known how many it has
 * @param fixed how many of its entries can go
 * @param baseline its file's name, or null if the project has none
 * @param notes on what was not read
 * @param nothingToCheck why no message was checked; null if some were
 */
public record Report(
        List<Finding> findings,
        int known,
        int fixed,
        @Nullable String baseline,
        List<String> notes,
        @Nullable String nothingToCheck) {

    /**
     * @param severities those that differ from the rules' defaults
     * @param used patterns such as {@code status.*} for keys that are used in a way that no source shows
     * @param updateBaseline whether to record today's problems first
     */
    public record Options(Map<Rule, Severity> severities, List<String> used, boolean updateBaseline) {}

    public static Report of(Workspace workspace, Options options, Progress progress) {
        Baseline baseline = new Baseline(workspace);
        List<Finding> all = Check.runEveryRule(workspace, options.severities(), options.used(), progress);
        if (options.updateBaseline()) {
            // A rule that is off for this run keeps the entries that it has, and gets no new ones.
            List<Finding> accepted = new ArrayList<>(reported(all));
            baseline.compare(all).known().stream()
                    .filter(finding -> finding.severity() == Severity.OFF)
                    .forEach(accepted::add);
            baseline.record(accepted);
            baseline = new Baseline(workspace);
        }
        String nothingToCheck = workspace.coverage().whyThereAreNoMessages();
        if (nothingToCheck != null && all.isEmpty() && !workspace.coverage().hasCatalogServerOrLoader()) {
            throw new ToolException(nothingToCheck);
        }
        Baseline.Comparison comparison = baseline.compare(all);
        return new Report(
                reported(comparison.fresh()),
                reported(comparison.known()).size(),
                comparison.fixed(),
                baseline.exists() ? Setup.nameOf(baseline.path()) : null,
                workspace.coverage().notesOnUnreadFiles(),
                nothingToCheck);
    }

    private static List<Finding> reported(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() != Severity.OFF)
                .toList();
    }

    public long errors() {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
    }

    /** Such as "2 errors, 1 warning." */
    public String summary() {
        String rest =
                baseline == null || known == 0 ? "" : " " + baseline + " has " + count(known, "known problem") + ".";
        return (counts() + rest + (nothingToCheck == null ? "" : " " + nothingToCheck)).strip();
    }

    private String counts() {
        if (!findings.isEmpty()) {
            return count(errors(), "error") + ", " + count(findings.size() - errors(), "warning") + ".";
        }
        if (nothingToCheck != null) {
            return "";
        }
        return baseline == null ? "No problems found." : "No new problems.";
    }

    /**
     * What the baseline could do for the project now, or null.
     *
     * @param update how the caller updates the baseline
     */
    public @Nullable String advice(String update) {
        if (fixed > 0) {
            return count(fixed, "problem") + " of the baseline " + (fixed == 1 ? "is" : "are")
                    + " fixed and can go. Run " + update + ".";
        }
        // Earlier releases did not read properties bundles, so their errors can fail a build that used to pass.
        boolean hardToStart = errors() > Overview.MAX_LISTED
                || findings.stream()
                        .anyMatch(finding -> finding.severity() == Severity.ERROR
                                && finding.file().matches(".*\\.(properties|ya?ml)"));
        return baseline == null && hardToStart
                ? "To accept today's problems and fail only on new ones, record a baseline: " + update
                : null;
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
