package dev.langpath.tools.cli;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Folders;
import dev.langpath.tools.generate.Generator;
import dev.langpath.tools.project.Locations;
import dev.langpath.tools.project.Settings;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Writes a Java class with a typed method for each message.",
        footer = {
            "  langpath generate --watch",
            "  langpath generate --class com.example.Texts --output build/generated"
        })
final class GenerateCommand extends FolderCommand {

    private static final Duration INTERVAL = Duration.ofMillis(300);

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "Default: Messages, in the package of the main class.")
    @Nullable
    String className;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Default: target/generated-sources/langpath, or build/generated/sources/langpath for Gradle.")
    @Nullable
    Path output;

    @Option(names = "--watch", description = "Generates again whenever a catalog changes, until it is stopped.")
    boolean watch;

    @Override
    public Integer call() {
        Setup setup = setup();
        if (!watch) {
            generate(setup);
            return Langpath.CLEAN;
        }
        Settings settings = new Workspace(setup).settings();
        out().println("Watching the catalogs. Stop with Ctrl+C.");
        // Polling, since a WatchService misses new folders and shared drives, and is slow on macOS.
        Map<Path, String> seen = null;
        try {
            while (true) {
                Map<Path, String> stamps = stampsOf(settings);
                if (!stamps.equals(seen)) {
                    seen = stamps;
                    settings = generateOrReport(setup, settings);
                }
                Thread.sleep(INTERVAL.toMillis());
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            return Langpath.CLEAN;
        }
    }

    private Settings generateOrReport(Setup setup, Settings last) {
        try {
            return generate(setup);
        } catch (ToolException ex) {
            err().println("langpath: " + ex.getMessage());
            return last;
        } finally {
            out().flush();
            err().flush();
        }
    }

    private Settings generate(Setup setup) {
        Workspace workspace = new Workspace(setup);
        Path root = setup.project() != null ? setup.folder() : Path.of("");
        boolean gradle =
                Stream.of("build.gradle", "build.gradle.kts").anyMatch(name -> Files.exists(root.resolve(name)))
                        && !Files.exists(root.resolve("pom.xml"));
        Path usual = root.resolve(gradle ? "build/generated/sources/langpath" : "target/generated-sources/langpath");
        printWritten(Generator.generate(workspace, className, Objects.requireNonNullElse(output, usual)));
        return workspace.settings();
    }

    private static Map<Path, String> stampsOf(Settings settings) {
        Stream<Path> catalogs = settings.locations().onDisk().stream()
                .map(Locations::folderOf)
                .flatMap(folder -> Folders.filesBelow(folder).stream());
        return Stream.concat(catalogs, settings.properties().files().stream())
                .filter(file -> !Folders.extensionOf(file).equals("java"))
                .distinct()
                .collect(Collectors.toMap(
                        file -> file,
                        file -> file.toFile().lastModified() + " "
                                + file.toFile().length()));
    }
}
