package garage.check;

/** Hears how a check is going, on the checking thread. */
public interface CheckListener {
    /** {@code total} is 0 where the amount of work is not known. */
    void progress(String activity, int done, int total);

    /** Something about the user's own tests. */
    void note(String text);
}
