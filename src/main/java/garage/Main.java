package garage;

import garage.launch.Launcher;

/** Does not extend {@code Application}, so commands run without loading JavaFX and the jar starts anywhere. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Launcher.run(args);
    }
}
