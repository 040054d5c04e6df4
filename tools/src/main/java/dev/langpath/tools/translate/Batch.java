package dev.langpath.tools.translate;

import dev.langpath.catalog.JsonWriter;
import dev.langpath.tools.status.Form;
import dev.langpath.tools.status.Unit;
import dev.langpath.tools.status.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The messages of one request, all for one locale. Each of their forms has an id, counting from 1. */
record Batch(List<Task> tasks) {

    /** A request of this size and its answer fit in 4,096 tokens, a common limit for small local models. */
    private static final int MAX_CHARACTERS = 2500;

    private static final int MAX_NEIGHBOURS = 8;

    /** The forms of a message stay together, even if they alone are more than a batch should have. */
    static List<Batch> split(List<Task> tasks, int maxTexts) {
        List<Batch> batches = new ArrayList<>();
        int start = 0;
        int texts = 0;
        int characters = 0;
        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            texts += task.unit().forms().size();
            characters += task.characters();
            if (i > start && (texts > maxTexts || characters > MAX_CHARACTERS)) {
                batches.add(new Batch(tasks.subList(start, i)));
                start = i;
                texts = task.unit().forms().size();
                characters = task.characters();
            }
        }
        if (start < tasks.size()) {
            batches.add(new Batch(tasks.subList(start, tasks.size())));
        }
        return batches;
    }

    int texts() {
        return tasks.stream().mapToInt(task -> task.unit().forms().size()).sum();
    }

    String request(Locale source, String instructions) {
        List<Object> messages = new ArrayList<>();
        for (Task task : tasks) {
            task.unit().forms().forEach(form -> messages.add(messageOf(task, form, messages.size() + 1)));
        }
        Map<String, Object> request = new LinkedHashMap<>();
        request.put("source", source.toLanguageTag());
        request.put("target", tasks.get(0).unit().locale().toLanguageTag());
        request.put("instructions", instructions);
        request.put(
                "translated",
                tasks.stream()
                        .flatMap(task -> task.neighbours().stream())
                        .distinct()
                        .limit(MAX_NEIGHBOURS)
                        .map(Batch::exampleOf)
                        .toList());
        request.put("messages", messages);
        return JsonWriter.PLAIN.toText(withoutEmpty(request));
    }

    private static Map<String, Object> exampleOf(Task.Neighbour neighbour) {
        Map<String, Object> example = new LinkedHashMap<>();
        example.put("key", neighbour.key());
        example.put("text", neighbour.text());
        example.put("translation", neighbour.translation());
        return example;
    }

    private static Map<String, Object> messageOf(Task task, Form form, int id) {
        Unit unit = task.unit();
        Map<String, Object> message = new LinkedHashMap<>();
        message.put("id", Integer.toString(id));
        message.put("key", unit.label());
        message.put("syntax", unit.syntax());
        message.put("text", form.source());
        message.put("form", form.name());
        message.put("examples", form.examples());
        message.put("pluralForms", unit.cardinals());
        message.put("ordinalForms", unit.ordinals());
        message.put("notes", task.notes());
        message.put("usedIn", task.places());
        message.put("previous", unit.present().wording().text(form.name()));
        Task.Rejection rejection = task.rejection();
        if (rejection != null) {
            message.put(
                    "rejected",
                    withoutEmpty(Map.of("text", rejection.answer().text(form.name()), "reason", rejection.reason())));
        }
        return withoutEmpty(message);
    }

    private static Map<String, Object> withoutEmpty(Map<String, Object> fields) {
        Map<String, Object> kept = new LinkedHashMap<>(fields);
        kept.values().removeIf(value -> value.equals("") || value.equals(List.of()) || value.equals(Map.of()));
        return kept;
    }

    /** Each task's texts, in the order of the tasks. A form whose id the answer lacks is left out. */
    List<Wording> wordingsIn(Answer answer) {
        List<Wording> wordings = new ArrayList<>();
        int id = 0;
        for (Task task : tasks) {
            Map<String, String> texts = new LinkedHashMap<>();
            for (Form form : task.unit().forms()) {
                String text = answer.texts().get(Integer.toString(++id));
                if (text != null) {
                    texts.put(form.name(), text);
                }
            }
            wordings.add(new Wording(texts));
        }
        return wordings;
    }
}
