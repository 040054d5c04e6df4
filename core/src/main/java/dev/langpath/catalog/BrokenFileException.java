package dev.langpath.catalog;

/** A file that cannot be read as a catalog. */
public final class BrokenFileException extends Exception {

    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    BrokenFileException(String file, int line, int column, String cause) {
        this.problem = new Problem(Problem.Kind.FILE, file, line, column, null, cause);
    }

    public Problem problem() {
        return problem;
    }

    @Override
    public String getMessage() {
        return problem.toString();
    }
}
