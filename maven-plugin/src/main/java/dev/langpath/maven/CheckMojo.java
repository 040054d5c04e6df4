package dev.langpath.maven;

import dev.langpath.tools.check.Check;
import dev.langpath.tools.check.Finding;
import dev.langpath.tools.check.Progress;
import dev.langpath.tools.check.Rule;
import dev.langpath.tools.check.Severity;
import dev.langpath.tools.project.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails the build on a missing or wrong translation. It runs with the tests, so it does not hold up a restart. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class CheckMojo extends ProjectMojo {

    /** {@code error}, {@code warning} or {@code off}, by the name of a rule. */
    @Parameter
    private Map<String, String> severities = new LinkedHashMap<>();

    /** Severities for one run, such as {@code missing=warning}. They win over the POM's. */
    @Parameter(property = "langpath.severity")
    private List<String> severity = new ArrayList<>();

    /** Patterns such as {@code status.*} for keys that are used in a way that no source shows. */
    @Parameter(property = "langpath.used")
    private List<String> used = new ArrayList<>();

    /** Skips the check. */
    @Parameter(property = "langpath.check.skip")
    private boolean skip;

    @Override
    boolean isSkipped() {
        return skip || super.isSkipped();
    }

    @Override
    void run(Workspace workspace) throws MojoFailureException {
        Map<String, String> levels = new LinkedHashMap<>(severities);
        severity.forEach(pair -> levels.put(pair.replaceFirst("=.*", ""), pair.replaceFirst(".*=", "")));
        List<Finding> findings = Check.run(workspace, Rule.parse(levels), used, Progress.NONE);
        for (Finding finding : findings) {
            String line = finding.place() + ": " + finding.description() + " [" + finding.rule() + "]";
            if (finding.severity() == Severity.ERROR) {
                getLog().error(line);
            } else {
                getLog().warn(line);
            }
        }
        if (Check.errorsIn(findings) > 0) {
            throw new MojoFailureException("langpath found " + Check.summaryOf(findings));
        }
        getLog().info(Check.summaryOf(findings));
    }
}
