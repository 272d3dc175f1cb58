package garage.check.compile;

import garage.check.process.Invocation;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** Judges give a program far more stack than a desktop does, and solutions put large arrays on it. */
public final class StackSize {
    private static final int BYTES = 256 << 20;

    private StackSize() {}

    /** By the target that a compiler names with its version. */
    public static boolean usesMicrosoftsLinker(String version) {
        return version.contains("-msvc");
    }

    /** Windows and macOS take the size from the program's file. */
    public static List<String> linkerOptions(OperatingSystem system, String version) {
        if (usesMicrosoftsLinker(version)) {
            return List.of("-Wl,/STACK:" + BYTES);
        }
        return switch (system) {
            case WINDOWS -> List.of("-Wl,--stack," + BYTES);
            case MAC -> List.of("-Wl,-stack_size,0x" + Integer.toHexString(BYTES));
            default -> List.of();
        };
    }

    /** Elsewhere it is a limit that the program inherits, raised as far as the system allows. No core file is wanted. */
    public static Invocation enlarged(Invocation command) {
        String script =
                "ulimit -c 0; ulimit -s " + (BYTES >> 10) + " 2>/dev/null || ulimit -s $(ulimit -Hs); exec \"$@\"";
        return OperatingSystem.WINDOWS.isCurrent()
                ? command
                : new Invocation(List.of("/bin/sh", "-c", script, "sh"), command.environment()).plus(command.words());
    }

    /** How far that limit can be raised here, in KiB. Windows has none to raise. */
    public static OptionalInt granted(BuildRunner builds) throws IOException, InterruptedException {
        String limit = OperatingSystem.WINDOWS.isCurrent()
                ? ""
                : builds.run(enlarged(Invocation.of("/bin/sh", "-c", "ulimit -s")))
                        .output()
                        .strip();
        return limit.matches("[0-9]{1,9}") ? OptionalInt.of(Integer.parseInt(limit)) : OptionalInt.empty();
    }
}
