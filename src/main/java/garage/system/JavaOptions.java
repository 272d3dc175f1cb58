package garage.system;

import java.util.List;

/** The environment variables from which every Java takes more options. */
public final class JavaOptions {
    public static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

    private JavaOptions() {}
}
