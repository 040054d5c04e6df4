package dev.langpath.tools.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option of the commands that decide what is unused. */
final class UsedKeys {

    @Option(
            names = "--used",
            paramLabel = "PATTERN",
            split = ",",
            description = "Keys that count as used, such as 'status.*'.")
    List<String> patterns = new ArrayList<>();
}
