package dev.langpath.devtools.editing;

import dev.langpath.catalog.Entry;
import dev.langpath.lookup.Lookup;
import dev.langpath.message.Node;
import dev.langpath.message.Placeholders;
import dev.langpath.message.Rendering;
import dev.langpath.tools.project.Originals;
import dev.langpath.tools.status.Unit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The look-ups for a preview: the page's look-up or a made-up one, and one more for each plural form. */
final class SampleLookups {

    record PluralLookup(String form, Number number, Lookup lookup) {}

    private static final String ORDINAL = "ordinal_";

    private final Unit unit;
    private final @Nullable Lookup pageLookup;
    private final Map<String, Placeholders.Kind> arguments;

    SampleLookups(Originals originals, Unit unit, Node typed, @Nullable Lookup pageLookup) {
        this.unit = unit;
        this.pageLookup = pageLookup;
        this.arguments =
                new LinkedHashMap<>(unit.syntax().equals("text") ? Map.of() : originals.argumentsOf(unit.original()));
        // If the typed text uses an argument in a plural, it needs a number, whatever the source text does with it.
        originals
                .argumentsOf(unit.file().namespace(), typed)
                .forEach((name, kind) ->
                        arguments.merge(name, kind, (old, now) -> now == Placeholders.Kind.COUNT ? now : old));
    }

    boolean hasMadeUpArguments() {
        return pageLookup == null && !arguments.isEmpty();
    }

    Lookup main() {
        return pageLookup != null ? pageLookup : lookupWith(namedValues());
    }

    List<PluralLookup> ofPluralForms() {
        Map<String, List<Number>> examples = new LinkedHashMap<>(unit.cardinals());
        unit.ordinals().forEach((category, numbers) -> examples.put(ORDINAL + category, numbers));
        unit.editableForms().stream()
                .filter(form -> !form.examples().isEmpty())
                .forEach(form -> examples.put(form.name(), form.examples()));
        List<PluralLookup> lookups = new ArrayList<>();
        // Prefer any number to 0, since messages often have a special text for it, such as "No plants".
        Comparator<Number> zeroLast = Comparator.comparing(number -> number.doubleValue() == 0);
        examples.forEach((form, numbers) -> numbers.stream()
                .min(zeroLast)
                .ifPresent(number -> lookups.add(new PluralLookup(form, number, lookupFor(form, number)))));
        return lookups;
    }

    private Lookup lookupFor(String form, Number number) {
        Map<String, @Nullable Object> values = namedValues();
        arguments.forEach((name, kind) -> {
            if (kind == Placeholders.Kind.COUNT) {
                values.put(name, number);
            }
        });
        values.put("ordinal", form.startsWith(ORDINAL));
        return lookupWith(values);
    }

    private Map<String, @Nullable Object> namedValues() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        if (pageLookup == null) {
            arguments.forEach((name, kind) -> values.put(name, madeUp(name, kind)));
        } else if (pageLookup.values().length == 1 && pageLookup.values()[0] instanceof Map<?, ?> named) {
            named.forEach((name, value) -> values.put(String.valueOf(name), value));
        } else {
            String[] names = Placeholders.byPosition(arguments.keySet());
            for (int i = 0; i < pageLookup.values().length; i++) {
                values.put(
                        i < names.length ? names[i] : Integer.toString(i),
                        pageLookup.values()[i]);
            }
        }
        return values;
    }

    private static Object madeUp(String name, Placeholders.Kind kind) {
        return switch (kind) {
            case COUNT -> 3;
            case NUMBER -> 1234;
            case DATE -> Date.from(Instant.now());
            case LIST -> List.of("A", "B", "C");
            case TEXT, SELECTOR, OBJECT -> "‹" + name + "›";
        };
    }

    private Lookup lookupWith(Map<String, @Nullable Object> values) {
        Object[] named = {values};
        return pageLookup == null
                ? new Lookup(unit.locale(), Entry.withoutContext(unit.name()), null, named, Rendering.PLAIN, null)
                : new Lookup(
                        unit.locale(),
                        pageLookup.key(),
                        pageLookup.context(),
                        named,
                        pageLookup.rendering(),
                        pageLookup.slots());
    }
}
