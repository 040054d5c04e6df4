package dev.langpath.message;

/** A message that cannot be rendered, because it passes a limit or the application's code failed. */
public final class RenderException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    RenderException(String cause) {
        super(cause, null, false, false);
    }
}
