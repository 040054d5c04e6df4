package dev.langpath.message;

import dev.langpath.format.LocaleFormats;
import dev.langpath.format.Values;
import dev.langpath.message.Node.Indexed;
import dev.langpath.message.Node.Plural;
import dev.langpath.message.Node.Select;
import org.jspecify.annotations.Nullable;

/** Picks the branch of a plural or a select that the arguments ask for. Null means that there is none. */
final class Branches {

    private Branches() {}

    /** With {@code strict}, a form that is lacking does not take {@code other}. */
    static @Nullable Node of(Plural plural, Arguments arguments, LocaleFormats language, boolean strict) {
        Object value = arguments.find(plural.argument());
        Number number = Values.number(value);
        if (number == null) {
            return value == null || plural.kind() == Plural.Kind.BY_CALLER ? plural.absent() : plural.otherwise();
        }
        boolean ordinalAsked = plural.kind() == Plural.Kind.BY_CALLER
                && Values.text(arguments.get("ordinal")).equals("true");
        for (int i = 0; i < plural.exact().size() && !ordinalAsked; i++) {
            if (plural.exact().get(i).number() == number.doubleValue()) {
                return plural.exact().get(i).body();
            }
        }
        String category =
                language.category(less(number, plural.offset()), ordinalAsked || plural.kind() == Plural.Kind.ORDINAL);
        Node form = form(plural, category, ordinalAsked);
        if (form == null) {
            form = plural.otherwise();
        }
        return form != null || strict ? form : form(plural, "other", ordinalAsked);
    }

    private static @Nullable Node form(Plural plural, String category, boolean ordinalAsked) {
        Node ordinal = ordinalAsked ? plural.forms().get("ordinal_" + category) : null;
        return ordinal != null ? ordinal : plural.forms().get(category);
    }

    static Number less(Number number, double offset) {
        return offset == 0 ? number : Double.valueOf(number.doubleValue() - offset);
    }

    static @Nullable Node of(Select select, Arguments arguments, LocaleFormats language) {
        Node matching = firstMatch(select, arguments, language, false);
        if (matching == null) {
            matching = select.otherwise();
        }
        return matching != null ? matching : firstMatch(select, arguments, language, true);
    }

    private static @Nullable Node firstMatch(
            Select select, Arguments arguments, LocaleFormats language, boolean otherMatchesAll) {
        for (Select.Case candidate : select.cases()) {
            boolean holds = true;
            for (int i = 0; i < candidate.conditions().size() && holds; i++) {
                Condition condition = candidate.conditions().get(i);
                holds = (otherMatchesAll
                                && condition.test().isPlural()
                                && condition.operand().equals("other"))
                        || condition.holds(arguments.find(condition.argument()), language);
            }
            if (holds) {
                return candidate.body();
            }
        }
        return null;
    }

    static @Nullable Node of(Indexed indexed, Arguments arguments) {
        long index = 0;
        for (String name : indexed.arguments()) {
            Number count = Values.number(arguments.find(name));
            if (count != null) {
                index = indexed.formula().applyAsLong(count.longValue() < 0 ? -count.longValue() : count.longValue());
                break;
            }
        }
        // GNU gettext takes the first form when the formula names one that is not there.
        Node form = indexed.forms().get(index >= 0 && index < indexed.forms().size() ? (int) index : 0);
        return form.equals(Node.EMPTY) ? null : form;
    }
}
