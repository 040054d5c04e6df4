package dev.langpath.tools.goal;

import dev.langpath.catalog.Problem;
import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.LocaleTags;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.check.Finding;
import dev.langpath.tools.check.Overview;
import dev.langpath.tools.check.Progress;
import dev.langpath.tools.check.Report;
import dev.langpath.tools.check.Rule;
import dev.langpath.tools.check.Severity;
import dev.langpath.tools.edit.Extractor;
import dev.langpath.tools.generate.Generator;
import dev.langpath.tools.generate.TypeScript;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.translate.Drafting;
import dev.langpath.tools.translate.EngineOptions;
import dev.langpath.tools.translate.Outcome;
import dev.langpath.tools.translate.Plan;
import dev.langpath.tools.wrap.Wrapping;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the tools in a build and logs their results. A {@link ToolException} fails the build. */
public final class Goals {

    private final Workspace workspace;
    private final BuildTool build;

    public Goals(Workspace workspace, BuildTool build) {
        this.workspace = workspace;
        this.build = build;
    }

    /** @param forOneRun pairs such as {@code missing=warning}, which win over those of the build file */
    public static Map<Rule, Severity> severities(Map<String, String> configured, List<String> forOneRun) {
        Map<String, String> levels = new LinkedHashMap<>(configured);
        forOneRun.forEach(pair -> levels.put(pair.replaceFirst("=.*", ""), pair.replaceFirst(".*=", "")));
        return Rule.parse(levels);
    }

    /** The locales that the parameter {@code locale} names. */
    public static List<Locale> locales(List<String> tags) {
        try {
            return tags.stream()
                    .map(tag -> LocaleTags.parseSetting("langpath.locale", tag))
                    .toList();
        } catch (InvalidSettingException ex) {
            throw new ToolException(String.valueOf(ex.getMessage()), ex);
        }
    }

    /** @param all whether to list every problem, even of very many */
    public void check(Report.Options options, boolean all) {
        Report report = Report.of(workspace, options, Progress.NONE);
        Overview overview =
                all ? Overview.ofAll(report.findings()) : Overview.of(report.findings(), build.option("all"));
        report.notes().forEach(build::warn);
        for (Finding finding : overview.listed()) {
            String line = finding.place() + ": " + finding.description() + " [" + finding.rule() + "]";
            if (finding.severity() == Severity.ERROR) {
                build.error(line);
            } else {
                build.warn(line);
            }
        }
        overview.table().forEach(build::info);
        String advice = report.advice(build.checkCommand() + " " + build.option("updateBaseline"));
        String summary = report.summary() + (advice == null ? "" : " " + advice);
        if (report.errors() > 0) {
            throw new ToolException("langpath found " + summary);
        }
        build.info(summary);
    }

    /**
     * @param alone whether no other class is generated into that folder, so that any other generated file there is
     *     left over from an earlier name and can be deleted
     */
    public void generate(@Nullable String className, Path output, boolean alone, @Nullable Path typescript) {
        List<Path> written = new ArrayList<>(Generator.generate(workspace, className, output, alone));
        if (typescript != null) {
            written.addAll(TypeScript.generate(workspace, typescript));
        }
        logWritten(written);
    }

    public void extract(boolean removeUnused, List<String> used) {
        Extractor.Result result = Extractor.extract(workspace, removeUnused, used);
        result.added().forEach(key -> build.info("+ " + Problem.printable(key)));
        result.removed().forEach(key -> build.info("- " + Problem.printable(key)));
        logWritten(result.files());
        result.notes().forEach(build::warn);
    }

    /** Writes what can be wrapped, and then fails if some texts had to be left. */
    public void wrap(List<String> only, boolean lang, boolean dryRun) {
        Wrapping wrapping = new Wrapping(workspace, only, lang);
        if (dryRun) {
            wrapping.diff().lines().forEach(build::info);
        } else {
            logWritten(wrapping.write());
        }
        wrapping.notes().forEach(build::info);
        wrapping.left().forEach(build::warn);
        if (!wrapping.left().isEmpty()) {
            throw new ToolException(wrapping.summary(dryRun) + " The warnings above say why.");
        }
        build.info(wrapping.summary(dryRun));
    }

    /** @param parallel the most requests at a time */
    public void translate(Plan.Options options, EngineOptions engine, int parallel, boolean dryRun) {
        if (!workspace.coverage().hasCatalogServerOrLoader()) {
            build.info("This module has no catalogs.");
            return;
        }
        Plan plan = new Plan(workspace, options);
        plan.kept().forEach(message -> build.warn("outdated: " + message));
        if (!plan.kept().isEmpty()) {
            build.warn("People wrote these, so they stay. To replace them with drafts, give " + build.option("outdated")
                    + ".");
        }
        if (dryRun) {
            plan.requests().forEach(build::info);
            plan.impossible().forEach(message -> build.warn("not translated: " + message));
            plan.amounts().forEach(build::info);
            return;
        }
        if (engine.command() == null && (engine.url() == null || engine.model() == null)) {
            throw new ToolException(
                    "Name an engine: a server with %s and %s, or a program with %s. To see what would be sent, give %s."
                            .formatted(
                                    build.option("url"),
                                    build.option("model"),
                                    build.option("command"),
                                    build.option("dryRun")));
        }
        report(new Drafting(plan, engine, build::warn).run(parallel, this::logProgress));
    }

    private void logProgress(int done, int total) {
        if (done < total) {
            build.info("Translating: " + done + " of " + total);
        }
    }

    private void report(Outcome outcome) {
        logWritten(outcome.files());
        outcome.failures().forEach(message -> build.error("not translated: " + message));
        if (!outcome.isComplete()) {
            throw new ToolException((Objects.requireNonNullElse(outcome.stop(), "") + " " + outcome.summary()).strip());
        }
        build.info(outcome.summary());
    }

    private void logWritten(List<Path> files) {
        files.forEach(file -> build.info((Files.exists(file) ? "Wrote " : "Deleted ") + Setup.nameOf(file)));
        if (files.isEmpty()) {
            build.info("Nothing changed.");
        }
    }
}
