package garage.check.compile;

import garage.check.process.Invocation;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The limits that the system sets on a run. Judges give far more stack than a desktop does, and solutions put large arrays on it.
 * A limit on processor time ends a loop that outlives a Garage which was killed.
 */
public final class ProcessLimits {
    private static final int STACK_BYTES = 256 << 20;

    private static final String CPU_VARIABLE = "GARAGE_CPU_SECONDS";

    private ProcessLimits() {}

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

    /** Windows and macOS take the stack's size from the program's file. */
    public static List<String> stackOptions(OperatingSystem system, String version) {
        if (usesMicrosoftsLinker(version)) {
            return List.of("-Wl,/STACK:" + STACK_BYTES);
        }
        return switch (system) {
            case WINDOWS -> List.of("-Wl,--stack," + STACK_BYTES);
            case MAC -> List.of("-Wl,-stack_size,0x" + Integer.toHexString(STACK_BYTES));
            default -> List.of();
        };
    }

    /** Elsewhere the program inherits its limits, and the stack is raised as far as the system allows. No core file is wanted. */
    public static Invocation applyTo(Invocation command) {
        String script = "ulimit -c 0; ulimit -t ${" + CPU_VARIABLE + ":-unlimited} 2>/dev/null; ulimit -s "
                + (STACK_BYTES >> 10) + " 2>/dev/null || ulimit -s $(ulimit -Hs); exec \"$@\"";
        return OperatingSystem.WINDOWS.isCurrent()
                ? command
                : new Invocation(List.of("/bin/sh", "-c", script, "sh"), command.environment()).plus(command.words());
    }

    /** How far the stack can be raised here, in KiB. Windows has none to raise. */
    public static OptionalInt grantedStack(BuildRunner builds) throws IOException, InterruptedException {
        String limit = OperatingSystem.WINDOWS.isCurrent()
                ? ""
                : builds.run(applyTo(Invocation.of("/bin/sh", "-c", "ulimit -s")))
                        .output()
                        .strip();
        return limit.matches("[0-9]{1,9}") ? OptionalInt.of(Integer.parseInt(limit)) : OptionalInt.empty();
    }
}
