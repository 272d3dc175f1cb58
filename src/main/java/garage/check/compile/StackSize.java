package garage.check.compile;

import garage.check.process.Invocation;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Judges give a program far more stack than a desktop does, and solutions put large arrays on it. */
public final class StackSize {
    private static final int BYTES = 256 << 20;

    private static final String CPU_VARIABLE = "GARAGE_CPU_SECONDS";

    private StackSize() {}

    /** For the environment of a run. It is far more than all the cores can use within the time limit. */
    public static Map<String, String> processorLimit(Duration timeLimit) {
        long seconds =
                60 + 2 * (timeLimit.toSeconds() + 1) * Runtime.getRuntime().availableProcessors();
        return Map.of(CPU_VARIABLE, Long.toString(seconds));
    }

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

    /** Elsewhere it is a limit that the program inherits, raised as far as the system allows. No core file is wanted. The limit on processor time ends a loop that outlives a Garage which was killed. */
    public static Invocation enlarged(Invocation command) {
        String script = "ulimit -c 0; ulimit -t ${" + CPU_VARIABLE + ":-unlimited} 2>/dev/null; ulimit -s "
                + (BYTES >> 10) + " 2>/dev/null || ulimit -s $(ulimit -Hs); exec \"$@\"";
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
