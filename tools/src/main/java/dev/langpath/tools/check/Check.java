package dev.langpath.tools.check;

import dev.langpath.lookup.CatalogIndex.Address;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds everything that is missing or wrong in a project. */
public final class Check {

    private Check() {}

    /**
     * @param severities where they differ from the rules' own
     * @param used patterns such as {@code status.*} for keys that are used in a way that no source shows
     * @return by file and line
     */
    public static List<Finding> run(
            Workspace workspace, Map<Rule, Severity> severities, List<String> used, Progress progress) {
        workspace.requireContent();
        Survey survey = new Survey(workspace.catalogs(), progress);
        List<Finding> findings = new ArrayList<>();
        for (FileCheck check : survey.files) {
            if (check.file.isOwn()) {
                findings.addAll(check.findings);
                findings.addAll(Circles.in(check));
            }
        }
        addEmptyOriginals(survey, findings);
        survey.localesToTranslate().forEach(locale -> addMissing(survey, locale, findings));
        findings.addAll(new UsageCheck(workspace, survey, used).run());
        return findings.stream()
                .map(finding -> finding.as(severities.getOrDefault(finding.rule(), finding.severity())))
                .filter(finding -> finding.severity() != Severity.OFF)
                .sorted(Comparator.comparing(Finding::file).thenComparing(Finding::line))
                .distinct()
                .toList();
    }

    /** The messages that no source uses, and the translations of keys that the default locale does not have. */
    public static Set<Address> unusedIn(Workspace workspace, List<String> used) {
        UsageCheck check = new UsageCheck(workspace, new Survey(workspace.catalogs(), Progress.NONE), used);
        check.run();
        return check.unused;
    }

    /** The last line of a report, such as "2 errors, 1 warning". */
    public static String summaryOf(List<Finding> findings) {
        long errors = errorsIn(findings);
        long warnings = findings.size() - errors;
        return findings.isEmpty()
                ? "No problems found."
                : errors
                        + (errors == 1 ? " error, " : " errors, ")
                        + warnings
                        + (warnings == 1 ? " warning." : " warnings.");
    }

    public static long errorsIn(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
    }

    private static void addEmptyOriginals(Survey survey, List<Finding> findings) {
        for (Original original : survey.originals.all()) {
            if (original.file().isOwn() && !original.needsTranslation()) {
                findings.add(Finding.in(
                        original.file(),
                        original.entry().line(),
                        Rule.MISSING,
                        survey.catalogs.nameOf(original.address()),
                        "the " + survey.defaultTag + " text is empty."));
            }
        }
    }

    private static void addMissing(Survey survey, Locale locale, List<Finding> findings) {
        Map<String, List<FileCheck>> files =
                survey.filesOf(locale).stream().collect(Collectors.groupingBy(check -> check.file.namespace()));
        for (Original original : survey.untranslatedIn(locale)) {
            List<FileCheck> candidates = files.getOrDefault(original.file().namespace(), List.of());
            // A file that cannot be read is one finding, not one for each of its messages.
            if (candidates.stream().anyMatch(check -> check.unreadable)) {
                continue;
            }
            FileCheck empty = candidates.stream()
                    .filter(check -> check.emptyLines.containsKey(original.index()))
                    .findFirst()
                    .orElse(null);
            int line = empty != null
                    ? empty.emptyLines.getOrDefault(original.index(), 0)
                    : original.entry().line();
            String where = empty != null || candidates.isEmpty()
                    ? ""
                    : " in " + candidates.get(0).file.name();
            findings.add(Finding.missing(
                    locale,
                    survey.catalogs.nameOf(original.address()),
                    empty != null ? empty.file : original.file(),
                    line,
                    "no " + locale.toLanguageTag() + " translation" + where + "."));
        }
    }
}
