package dev.langpath.syntax;

import dev.langpath.catalog.Problem;

/** A message that cannot be parsed. */
public final class BrokenMessageException extends Exception {

    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    BrokenMessageException(Problem problem) {
        super(problem.toString(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
