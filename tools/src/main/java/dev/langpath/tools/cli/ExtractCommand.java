package dev.langpath.tools.cli;

import dev.langpath.catalog.Problem;
import dev.langpath.tools.edit.Extractor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extract",
        description = "Adds the keys and source texts in templates and Java to the catalogs.",
        footer = {"  langpath extract", "  langpath extract --remove-unused --used 'status.*'"})
final class ExtractCommand extends FolderCommand {

    @Option(names = "--remove-unused", description = "Also removes the messages that check calls unused.")
    boolean removeUnused;

    @Mixin
    UsedKeys used = new UsedKeys();

    @Override
    public Integer call() {
        Extractor.Result result = Extractor.extract(workspace(), removeUnused, used.patterns);
        result.added().forEach(key -> out().println("+ " + Problem.printable(key)));
        result.removed().forEach(key -> out().println("- " + Problem.printable(key)));
        printWritten(result.files());
        result.notes().forEach(err()::println);
        return result.notes().isEmpty() ? Langpath.CLEAN : Langpath.ERRORS;
    }
}
