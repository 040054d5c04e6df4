package dev.langpath.tools.cli;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.convert.Conversion;
import dev.langpath.tools.convert.Converter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Converts properties or PO to JSON, or JSON to PO. It leaves what it reads as it is.",
        footer = {
            "  langpath convert              (messages*.properties to JSON)",
            "  langpath convert --to po      (for translators, into the folder po)",
            "  langpath convert --from po    (their work, back into the JSON)"
        })
final class ConvertCommand extends FolderCommand {

    enum Format {
        JSON,
        PO
    }

    @Option(names = "--to", paramLabel = "FORMAT", description = "json or po. Default: json.")
    Format to = Format.JSON;

    @Option(names = "--from", paramLabel = "DIR", description = "The folder of the properties or PO files.")
    @Nullable
    Path from;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Default: the project's catalogs for JSON, its folder po for PO.")
    @Nullable
    Path output;

    @Option(names = "--overwrite", description = "Replaces PO files that exist.")
    boolean overwrite;

    @Override
    public Integer call() {
        if (to == Format.PO && from != null) {
            throw new ToolException(
                    "--from is for converting to JSON. Name a folder of JSON catalogs with --messages.");
        }
        Conversion conversion =
                to == Format.PO ? Converter.toPo(setup(), output, overwrite) : Converter.toJson(setup(), from, output);
        printWritten(conversion.files());
        out().flush();
        conversion.notes().forEach(note -> err().println("note: " + note));
        conversion.left().forEach(message -> err().println("not converted: " + message));
        return conversion.left().isEmpty() ? Langpath.CLEAN : Langpath.ERRORS;
    }
}
