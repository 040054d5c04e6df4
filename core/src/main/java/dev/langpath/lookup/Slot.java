package dev.langpath.lookup;

import dev.langpath.catalog.BrokenFileException;
import dev.langpath.catalog.Catalog;
import dev.langpath.catalog.CatalogFile;
import dev.langpath.catalog.Problem;
import java.io.IOException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The last good version of one catalog, read on first use and once however many threads ask. */
final class Slot {

    private final CatalogFile file;
    private final Diagnostics diagnostics;
    private final ReentrantLock reading = new ReentrantLock();
    private volatile @Nullable Catalog catalog;
    private volatile @Nullable Problem failure;
    private volatile boolean tried;

    enum Outcome {
        SAME,
        CHANGED,
        FAILED
    }

    Slot(CatalogFile file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
    }

    CatalogFile file() {
        return file;
    }

    boolean wasTried() {
        return tried;
    }

    /** Null until a read has succeeded. */
    @Nullable
    Catalog catalog() {
        return catalog;
    }

    /** Why the last read failed, or null. */
    @Nullable
    Problem failure() {
        return failure;
    }

    void readOnce() {
        reading.lock();
        try {
            if (!tried) {
                read();
            }
        } finally {
            reading.unlock();
        }
    }

    Outcome read() {
        String name = file.source().name();
        reading.lock();
        try {
            Catalog read = file.source().readIfChanged();
            if (read == null) {
                // A file that is as it was is still broken, but a server that answers again has recovered.
                if (failure != null && file.source().isRemote()) {
                    failure = null;
                    diagnostics.forget(name, problem -> problem.kind() == Problem.Kind.FILE);
                }
                return Outcome.SAME;
            }
            Diagnostics.LOG.log(System.Logger.Level.DEBUG, () -> "Read " + Problem.printable(name));
            catalog = read;
            failure = null;
            diagnostics.forget(name, problem -> true);
            read.duplicates().forEach(duplicate -> diagnostics.report(duplicate, () -> ""));
            return Outcome.CHANGED;
        } catch (BrokenFileException ex) {
            return fail(ex.problem());
        } catch (IOException ex) {
            return fail(
                    new Problem(Problem.Kind.FILE, name, 0, 0, null, "it cannot be read (" + ex.getMessage() + ")."));
        } finally {
            tried = true;
            reading.unlock();
        }
    }

    private Outcome fail(Problem problem) {
        failure = problem;
        diagnostics.forget(problem.file(), known -> known.kind() == Problem.Kind.FILE && !known.equals(problem));
        diagnostics.report(
                problem, () -> catalog != null ? "Keeping its last good version." : "Its messages fall back.");
        return Outcome.FAILED;
    }
}
