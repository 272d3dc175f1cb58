package garage.bench;

/** The least that {@code java -jar} can do. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
