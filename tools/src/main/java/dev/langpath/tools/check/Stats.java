package dev.langpath.tools.check;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.State;
import dev.langpath.tools.status.TranslationIndex;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How much of one locale is translated.
 *
 * @param namespaces by name; empty is the name of a whole-locale file
 */
public record Stats(Locale locale, Count all, Map<String, Count> namespaces) {

    /**
     * @param translated how many messages have a text, whatever its state
     * @param drafted how many of those are a machine's, and current
     * @param outdated how many of those were made from another source text
     */
    public record Count(int translated, int drafted, int outdated, int total) {

        private static Count ofOne(boolean translated, State state) {
            return new Count(translated ? 1 : 0, state == State.DRAFT ? 1 : 0, state.isOutdated() ? 1 : 0, 1);
        }

        private Count plus(Count other) {
            return new Count(
                    translated + other.translated,
                    drafted + other.drafted,
                    outdated + other.outdated,
                    total + other.total);
        }

        public int missing() {
            return total - translated;
        }

        /** Rounded down, so that 100 means all. It is 0 if there are no messages. */
        public int percent() {
            return total == 0 ? 0 : (int) (100L * translated / total);
        }
    }

    /** For each locale, the source locale first. A file that cannot be read stops it, as any figure would be wrong. */
    public static List<Stats> of(Workspace workspace, Progress progress) {
        Survey survey = new Survey(workspace, progress);
        for (FileCheck check : survey.files) {
            if (check.unreadable && check.file.isInProject()) {
                // Throws, with the reason why the file cannot be read.
                check.file.requireBundle();
            }
        }
        TranslationIndex index = new TranslationIndex(workspace, survey.originals);
        if (!workspace.coverage().hasCatalogServerOrLoader()) {
            throw new ToolException(Objects.requireNonNull(workspace.coverage().whyThereAreNoMessages()));
        }
        return survey.catalogs.locales().stream()
                .map(locale -> of(locale, survey, index))
                .toList();
    }

    private static Stats of(Locale locale, Survey survey, TranslationIndex index) {
        Set<Integer> missing =
                survey.untranslatedIn(locale).stream().map(Original::index).collect(Collectors.toSet());
        boolean isRecorded = survey.catalogs.relatedLocales(locale).stream().anyMatch(index.record()::hasRows);
        Map<String, Count> namespaces = new TreeMap<>();
        for (Original message : index.messages()) {
            State state = State.APPROVED;
            if (missing.contains(message.index())) {
                state = State.MISSING;
            } else if (isRecorded) {
                state = index.of(message, locale).state();
            }
            namespaces.merge(
                    message.file().namespace(), Count.ofOne(!missing.contains(message.index()), state), Count::plus);
        }
        return new Stats(locale, namespaces.values().stream().reduce(new Count(0, 0, 0, 0), Count::plus), namespaces);
    }
}
