package garage.check.trial;

/** Hears how a check is going, on the checking thread. */
public interface CheckListener {
    String PROBING = "Running the solution on an easy day";

    /** {@code total} is 0 where the amount of work is not known. */
    void progress(String activity, int done, int total);

    /** Something that the user should know and that is no error, such as how the solution was run. */
    default void note(String text) {}

    /** A file or a folder of the user's tests that could not be read, so that a pass would not be one. */
    default void unread(String problem) {
        note(problem);
    }
}
