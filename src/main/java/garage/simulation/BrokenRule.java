package garage.simulation;

/** An event that cannot happen. */
public final class BrokenRule extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public enum Kind {
        UNKNOWN_CAR,
        ARRIVES_TWICE,
        LEAVES_BEFORE_ARRIVING,
        LEAVES_WHILE_WAITING,
        LEAVES_TWICE
    }

    private final Kind kind;
    private final int step;

    BrokenRule(Kind kind, int step) {
        super(kind + " at step " + step);
        this.kind = kind;
        this.step = step;
    }

    public Kind kind() {
        return kind;
    }

    public int step() {
        return step;
    }
}
