package dev.langpath.tools.translate;

import dev.langpath.catalog.Problem;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.check.Progress;
import dev.langpath.tools.edit.TranslationEditor;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.Translation;
import dev.langpath.tools.status.TranslationIndex;
import dev.langpath.tools.status.Unit;
import dev.langpath.tools.translate.BatchTranslator.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of {@code translate}: threads ask the engine, while the caller's thread saves what they have finished. */
public final class Drafting {

    /** What a thread reports: verdicts, or the failure that ends the run. */
    private record Report(List<Verdict> verdicts, @Nullable Throwable failure) {}

    private static final int MAX_PARALLEL = 32;

    private final Plan plan;
    private final BatchTranslator translator;
    private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
    private final List<String> failures = new ArrayList<>();
    private final Set<Path> files = new TreeSet<>();
    private volatile boolean stopped;
    private int drafted;

    /** @param notes is told of each wait for the engine, on any thread */
    public Drafting(Plan plan, EngineOptions engine, Consumer<String> notes) {
        this(plan, new RetryingEngine(engine.open(), Duration.ofSeconds(1), notes), engine.key());
    }

    Drafting(Plan plan, Engine engine, ApiKey key) {
        this.plan = plan;
        this.translator = new BatchTranslator(plan, engine, key);
    }

    /** @param parallel how many requests may be under way at once */
    public Outcome run(int parallel, Progress progress) {
        if (parallel < 1 || parallel > MAX_PARALLEL) {
            throw new ToolException("The number of parallel requests has to be from 1 to " + MAX_PARALLEL + ".");
        }
        List<Batch> batches = plan.batches();
        int total = batches.stream().mapToInt(batch -> batch.tasks().size()).sum();
        int done = 0;
        Throwable failure = null;
        ExecutorService threads = Executors.newFixedThreadPool(parallel);
        try {
            batches.forEach(batch -> threads.execute(() -> ask(batch)));
            if (batches.isEmpty()) {
                // Texts that were edited by hand are recorded even if there is nothing to translate.
                save(List.of());
            }
            while (done < total && failure == null) {
                progress.advance(done, total);
                Report report = takeReports();
                List<Verdict> verdicts = report.verdicts();
                failure = report.failure();
                if (!verdicts.isEmpty()) {
                    save(verdicts);
                }
                done += verdicts.size();
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            failure = new EngineException(EngineException.Kind.TEMPORARY, "Interrupted.");
        } finally {
            threads.shutdownNow();
            progress.advance(total, total);
        }
        return outcomeOf(total - done, failure);
    }

    /** Waits for a report, and joins it with all others that are ready, so that a fast engine causes few saves. */
    private Report takeReports() throws InterruptedException {
        List<Report> ready = new ArrayList<>(List.of(reports.take()));
        reports.drainTo(ready);
        List<Verdict> verdicts =
                ready.stream().flatMap(report -> report.verdicts().stream()).toList();
        Throwable firstFailure = ready.stream()
                .map(Report::failure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Report(verdicts, firstFailure);
    }

    private void ask(Batch batch) {
        try {
            if (!stopped) {
                translator.translate(batch, verdicts -> reports.add(new Report(verdicts, null)));
            }
        } catch (InterruptedException runHasEnded) {
            Thread.currentThread().interrupt();
        } catch (EngineException | RuntimeException | Error ex) {
            stopped = true;
            reports.add(new Report(List.of(), ex));
        }
    }

    private Outcome outcomeOf(int notAsked, @Nullable Throwable failure) {
        if (failure instanceof RuntimeException unexpected) {
            throw unexpected;
        }
        if (failure instanceof Error unexpected) {
            throw unexpected;
        }
        List<String> left = new ArrayList<>(plan.impossible());
        left.addAll(failures.stream().sorted().toList());
        return new Outcome(
                drafted,
                left,
                notAsked,
                List.copyOf(files),
                failure == null ? null : failure.getMessage(),
                failure instanceof EngineException engine && engine.kind() == EngineException.Kind.PERMANENT);
    }

    /** The files are read again, as someone may have edited them while the engine was at work. */
    private void save(List<Verdict> verdicts) {
        TranslationEditor editor = new TranslationEditor(new Workspace(plan.workspace.setup()));
        TranslationIndex index = editor.index();
        Map<TranslationEditor.Change, Unit> changes = new LinkedHashMap<>();
        for (Verdict verdict : verdicts) {
            Unit unit = verdict.task().unit();
            Original original = index.named(unit.name());
            if (verdict.objection() != null) {
                fail(unit, verdict.objection());
            } else if (original == null || hasChanged(unit, original, index)) {
                fail(unit, "it was edited while the engine was at work, so the draft was dropped.");
            } else {
                changes.put(new TranslationEditor.Change(original, unit.locale(), verdict.wording(), true), unit);
            }
        }
        editor.recordHandEdits();
        Map<TranslationEditor.Change, String> refusals = editor.setAll(List.copyOf(changes.keySet()));
        changes.forEach((change, unit) -> {
            String refusal = refusals.get(change);
            if (refusal != null) {
                fail(unit, refusal);
            }
        });
        files.addAll(editor.save());
        drafted += changes.size() - refusals.size();
    }

    private boolean hasChanged(Unit unit, Original original, TranslationIndex now) {
        Translation present = now.of(original, unit.locale());
        return !now.sourceDigestOf(original).equals(plan.editor.index().sourceDigestOf(unit.original()))
                || present.state() != unit.state()
                || !present.wording().equals(unit.present().wording());
    }

    private void fail(Unit unit, String reason) {
        failures.add(unit.locale().toLanguageTag() + ": " + Problem.printable(unit.label()) + ": "
                + Problem.printable(reason));
    }
}
