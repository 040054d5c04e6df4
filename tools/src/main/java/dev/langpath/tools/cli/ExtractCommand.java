package dev.langpath.tools.cli;

import dev.langpath.catalog.Problem;
import dev.langpath.tools.edit.Extractor;
import dev.langpath.tools.project.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description = "Adds the keys and source texts in templates and Java to the catalogs.",
        footer = {"  langpath extract", "  langpath extract --remove-unused --used 'status.*'"})
final class ExtractCommand extends ProjectCommand {

    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = PROJECT)
    @Nullable
    Path project;

    @Option(names = "--remove-unused", description = "Also removes the messages that check calls unused.")
    boolean removeUnused;

    @Option(
            names = "--used",
            paramLabel = "PATTERN",
            split = ",",
            description = "Keys that count as used, such as 'status.*'.")
    List<String> used = new ArrayList<>();

    @Override
    public Integer call() {
        Extractor.Result result = Extractor.extract(new Workspace(setup(project)), removeUnused, used);
        result.added().forEach(key -> out().println("+ " + Problem.printable(key)));
        result.removed().forEach(key -> out().println("- " + Problem.printable(key)));
        printWritten(result.files());
        result.notes().forEach(err()::println);
        return result.notes().isEmpty() ? Langpath.CLEAN : Langpath.ERRORS;
    }
}
