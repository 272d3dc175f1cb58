package garage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The solutions that tests check, which run as real child processes. */
public final class Solutions {
    public static final Path FOLDER = Path.of("src/test/resources/solutions");

    private static final String CLASSES = compileFlawed();

    private Solutions() {}

    /** Each JVM of a parallel test run has a folder of its own. */
    private static String compileFlawed() {
        String classes = Path.of(
                        "target/solutions",
                        Long.toString(ProcessHandle.current().pid()))
                .toAbsolutePath()
                .toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-d",
                                classes,
                                FOLDER.resolve("Flawed.java").toString()))
                .isZero();
        return classes;
    }

    /** The command for the Java solution with one of its flaws switched on. */
    public static List<String> flawed(String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(
                        Stream.of(java, "-XX:-UsePerfData", "-XX:+UseSerialGC", "-cp", CLASSES, "Flawed"),
                        Stream.of(args))
                .toList();
    }
}
