package dev.langpath.tools.translate;

import dev.langpath.tools.status.Form;
import dev.langpath.tools.status.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks the engine for a batch, verifies each answer, and asks once more for those that it rejects. */
record BatchTranslator(Plan plan, Engine engine, ApiKey key) {

    /** @param objection null if the wording may be written */
    record Verdict(Task task, Wording wording, @Nullable String objection) {}

    /** @param finished takes the final verdicts of each request as soon as they are known */
    void translate(Batch batch, Consumer<List<Verdict>> finished) throws EngineException, InterruptedException {
        List<Verdict> verdicts = askOnce(batch);
        finished.accept(
                verdicts.stream().filter(verdict -> verdict.objection() == null).toList());
        List<Task> rejected = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            if (verdict.objection() != null) {
                rejected.add(verdict.task().rejected(verdict.wording(), verdict.objection()));
            }
        }
        // Ask again in requests of half the size, in case the answer was cut off for being too long.
        for (Batch again : Batch.split(rejected, (batch.texts() + 1) / 2)) {
            finished.accept(askOnce(again));
        }
    }

    private List<Verdict> askOnce(Batch batch) throws EngineException, InterruptedException {
        Answer answer = answerTo(batch);
        List<Wording> wordings = batch.wordingsIn(answer);
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < wordings.size(); i++) {
            verdicts.add(judge(batch.tasks().get(i), wordings.get(i), answer));
        }
        return verdicts;
    }

    private Answer answerTo(Batch batch) throws EngineException, InterruptedException {
        try {
            return Answer.read(engine.answer(plan.requestOf(batch)), key);
        } catch (EngineException ex) {
            if (ex.kind() != EngineException.Kind.THIS_REQUEST) {
                throw ex;
            }
            return Answer.none(ex.reason());
        }
    }

    private Verdict judge(Task task, Wording wording, Answer answer) {
        List<Form> forms = task.unit().forms();
        if (wording.texts().values().stream().anyMatch(key::isIn)) {
            return new Verdict(task, Wording.NONE, "the answer has the API key in it.");
        }
        if (wording.texts().size() < forms.size()) {
            return new Verdict(task, wording, answer.whyMissing());
        }
        if (forms.stream()
                .anyMatch(form ->
                        wording.text(form.name()).isEmpty() && !form.source().isEmpty())) {
            return new Verdict(task, wording, "the answer is empty.");
        }
        // The verifier reads the project's files, which is not safe from several threads.
        synchronized (plan) {
            String objection = plan.editor.verifier().objectionTo(task.unit(), wording);
            return new Verdict(task, wording, objection == null ? null : "the answer was rejected: " + objection);
        }
    }
}
