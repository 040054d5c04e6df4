package dev.langpath.devtools.project;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.StateFile;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps a snapshot of the project, and takes a new one whenever a file has changed. Safe for concurrent use. */
public final class LiveProject {

    /** The time and size of each file that the tools read. The files in {@code .langpath/} count as catalogs. */
    private record Stamps(Map<Path, String> catalogs, Map<Path, String> sources) {}

    private final Setup setup;
    private final Map<String, String> settings;
    private ProjectSnapshot snapshot;
    private Stamps stamps;

    /** @throws ToolException if the project has no files to edit */
    public LiveProject(Setup setup, Map<String, String> settings) {
        this.setup = setup;
        this.settings = settings;
        Workspace workspace = newWorkspace();
        if (workspace.catalogs().files().stream().noneMatch(LocaleFile::isInProject)) {
            throw new ToolException(setup.folder() + " has no catalog or properties bundle of the supported locales.");
        }
        this.stamps = stampsOf(workspace);
        this.snapshot = new ProjectSnapshot(workspace, this::newWorkspace);
    }

    private Workspace newWorkspace() {
        return new Workspace(setup, settings);
    }

    /** The project as it is on disk now. */
    public synchronized ProjectSnapshot current() {
        Stamps now = stampsOf(snapshot.workspace());
        if (!now.equals(stamps)) {
            boolean sameSources = now.sources().equals(stamps.sources());
            Workspace workspace = sameSources ? snapshot.workspace().withCatalogsReread() : newWorkspace();
            snapshot = new ProjectSnapshot(workspace, this::newWorkspace);
            stamps = now;
        }
        return snapshot;
    }

    /** Reads the first locale of the message list, and the sources, in the background. That can take seconds. */
    public void readAhead() {
        Thread reader = new Thread(this::readWhatIsNeededFirst, "langpath-editor");
        reader.setDaemon(true);
        reader.start();
    }

    private void readWhatIsNeededFirst() {
        try {
            ProjectSnapshot first = current();
            first.table(first.locales().stream().skip(1).findFirst().orElse(first.sourceLocale()));
            first.withLock(ProjectSnapshot::translatorNotes);
        } catch (ToolException ignored) {
            // Opening the editor reads the files again, and shows the error to the user.
        }
    }

    /** Runs an edit. Edits run one at a time. */
    public synchronized <T> T edit(Function<ProjectSnapshot, T> edit) {
        ProjectSnapshot used = current();
        try {
            return used.withLock(edit);
        } finally {
            // A failed edit may leave unsaved changes in the snapshot, so make current() read the catalogs again.
            stamps = new Stamps(Map.of(), stamps.sources());
        }
    }

    private Stamps stampsOf(Workspace workspace) {
        Map<Path, String> catalogs = new HashMap<>();
        Map<Path, String> sources = new HashMap<>();
        workspace.catalogInputs().forEach(file -> catalogs.put(file, stampOf(file)));
        Path state = setup.folder().resolve(StateFile.FOLDER);
        catalogs.put(state, stampOf(state));
        for (Path file : workspace.allInputs()) {
            if (file.startsWith(state)) {
                catalogs.put(file, stampOf(file));
            } else if (!catalogs.containsKey(file)) {
                sources.put(file, stampOf(file));
            }
        }
        return new Stamps(catalogs, sources);
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException ex) {
            return "absent";
        }
    }
}
