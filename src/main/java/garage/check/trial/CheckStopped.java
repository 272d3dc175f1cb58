package garage.check.trial;

/** The check could not be carried out, which says nothing about whether the solution is right. */
public final class CheckStopped extends Exception {
    private static final long serialVersionUID = 1;

    public CheckStopped(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
