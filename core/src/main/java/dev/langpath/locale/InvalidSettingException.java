package dev.langpath.locale;

/** A {@code langpath.*} setting that cannot work, described as a problem and the action that mends it. */
public final class InvalidSettingException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String action;

    /**
     * @param problem a sentence that names the property and its value
     * @param action a sentence that says what to do
     */
    public InvalidSettingException(String problem, String action) {
        super(problem + " " + action);
        this.problem = problem;
        this.action = action;
    }

    public String problem() {
        return problem;
    }

    public String action() {
        return action;
    }
}
