package garage.launch;

import garage.system.JavaOptions;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * JavaFX 22 draws through the memory methods of {@code sun.misc.Unsafe}, which a newer Java may deny (JEP 498). The window
 * would then stay black, so Garage starts again with them allowed.
 */
final class UnsafeAccess {
    static final String REMEDY =
            "this Java does not allow the memory access that the window draws with (sun.misc.Unsafe);"
                    + " open Garage with a Java from 17 to 25";

    private static final int FIRST_JAVA_THAT_CAN_DENY = 23;
    private static final String RESTARTED = "garage.restarted";

    private UnsafeAccess() {}

    static boolean isDenied() {
        if (Runtime.version().feature() < FIRST_JAVA_THAT_CAN_DENY) {
            return false;
        }
        try {
            // Trying one of the methods would make Java 24 and 25 print a warning.
            return String.valueOf(read("MEMORY_ACCESS_OPTION")).equals("DENY");
        } catch (ReflectiveOperationException e) {
            return !canAllocate();
        }
    }

    private static boolean canAllocate() {
        try {
            Object unsafe = read("theUnsafe");
            unsafe.getClass().getMethod("allocateMemory", long.class).invoke(unsafe, 0L);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static Object read(String constant) throws ReflectiveOperationException {
        Field field = Class.forName("sun.misc.Unsafe").getDeclaredField(constant);
        field.setAccessible(true);
        return field.get(null);
    }

    /** Gives the exit code of a second Java with the same options, unless this is the second one or there can be none. */
    static OptionalInt restart(String[] args) {
        if (Boolean.getBoolean(RESTARTED)
                || ModuleLayer.boot().findModule("java.management").isEmpty()) {
            return OptionalInt.empty();
        }
        try {
            if (java(List.of(), List.of("-version"))
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    != 0) {
                return OptionalInt.empty();
            }
            List<String> program =
                    new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), "garage.Main"));
            program.addAll(List.of(args));
            Process second = java(ManagementFactory.getRuntimeMXBean().getInputArguments(), program)
                    .inheritIO()
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
            return OptionalInt.of(second.waitFor());
        } catch (IOException | InterruptedException e) {
            return OptionalInt.empty();
        }
    }

    private static ProcessBuilder java(List<String> options, List<String> program) {
        String launcher = ProcessHandle.current()
                .info()
                .command()
                .orElse(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        List<String> ours = List.of(
                "--sun-misc-unsafe-memory-access=allow",
                "--enable-native-access=ALL-UNNAMED",
                "-D" + RESTARTED + "=true");
        ProcessBuilder builder = new ProcessBuilder(Stream.of(List.of(launcher), options, ours, program)
                .flatMap(List::stream)
                .toList());
        // What these held is among the options, and there it cannot overrule ours.
        builder.environment().keySet().removeAll(JavaOptions.VARIABLES);
        return builder;
    }
}
