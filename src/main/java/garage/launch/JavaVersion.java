package garage.launch;

import java.io.File;

/** Tells the user of an old Java what is needed. It is compiled for Java 8. */
public final class JavaVersion {
    private static final int NEEDED = 17;

    private JavaVersion() {}

    /** Java 8 calls itself "1.8". */
    public static boolean isTooOld(String version) {
        return version.startsWith("1.") || Integer.parseInt(version) < NEEDED;
    }

    /** Gives the exit code. A command in a script must not wait for a dialog. */
    @SuppressWarnings("SystemConsoleNull") // That changed in Java 22, and this runs only before 17.
    public static int refuse(String[] args) {
        String reason = "Java " + NEEDED + " or later is needed, and this is Java " + System.getProperty("java.version")
                + "; install a newer one, and open Garage with that";
        System.err.println("garage: " + reason);
        if (System.console() == null && (args.length == 0 || new File(args[0]).isFile())) {
            FailureDialog.show(reason);
        }
        return 2;
    }
}
