package dev.langpath.tools.cli;

import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command on all messages, whose one parameter is the project's folder. */
abstract class FolderCommand extends ProjectCommand {

    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = PROJECT)
    @Nullable
    Path project;

    Setup setup() {
        return setup(project);
    }

    Workspace workspace() {
        return new Workspace(setup());
    }
}
