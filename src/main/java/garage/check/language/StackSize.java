package garage.check.language;

import garage.system.OperatingSystem;
import java.util.List;

/** Judges give a program far more stack than a desktop does, and solutions put large arrays on it. */
final class StackSize {
    static final int BYTES = 256 << 20;

    private StackSize() {}

    /** Windows and macOS take the size from the program's file. These are options for a GNU or Apple linker. */
    static List<String> linkerOptions() {
        if (OperatingSystem.WINDOWS.isCurrent()) {
            return List.of("-Wl,--stack," + BYTES);
        }
        return OperatingSystem.MAC.isCurrent() ? List.of("-Wl,-stack_size,0x" + Integer.toHexString(BYTES)) : List.of();
    }

    /** Elsewhere it is a limit that the program inherits, raised as far as the system allows. No core file is wanted. */
    static Command enlarged(Command command) {
        String script =
                "ulimit -c 0; ulimit -s " + (BYTES >> 10) + " 2>/dev/null || ulimit -s $(ulimit -Hs); exec \"$@\"";
        return OperatingSystem.WINDOWS.isCurrent()
                ? command
                : new Command(List.of("/bin/sh", "-c", script, "sh"), command.environment()).plus(command.words());
    }
}
