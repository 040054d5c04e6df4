package dev.langpath.tools;

/** Something that the tools cannot do, in one line that says where, why and what to do. */
public final class ToolException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /**
     * Creates a refusal.
     *
     * @param message where, why and what to do
     */
    public ToolException(String message) {
        super(message);
    }

    /**
     * Creates a failure.
     *
     * @param message where, why and what to do
     * @param cause what failed
     */
    public ToolException(String message, Throwable cause) {
        super(message, cause);
    }
}
