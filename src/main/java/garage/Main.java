package garage;

import garage.launch.JavaVersion;
import garage.launch.Launcher;

/** The entry point. It is compiled for Java 8, so that an old Java gets as far as being told so. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (JavaVersion.isTooOld(System.getProperty("java.specification.version"))) {
            System.exit(JavaVersion.refuse(args));
        }
        Launcher.run(args);
    }
}
