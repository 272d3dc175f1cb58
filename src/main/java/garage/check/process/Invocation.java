package garage.check.process;

import garage.system.JavaOptions;
import garage.system.OperatingSystem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program's name and arguments, and what it needs in its environment. */
public record Invocation(List<String> words, Map<String, String> environment) {
    /** Settings that change how a runtime behaves or prints. Those that say where its libraries are must stay. */
    private static final Pattern PERSONAL_SETTING = Pattern.compile(
            "(?i).*COLOR.*|NODE_(OPTIONS|DEBUG.*)|PYTHON(?!HOME|PATH|USERBASE|_MANAGER).+|RUST_.*|MALLOC_.*|[A-Z]+SAN_OPTIONS");

    /** From words, paths and lists of them. */
    public static Invocation of(Object... parts) {
        return new Invocation(List.of(), Map.of()).plus(parts);
    }

    public Invocation plus(Object... parts) {
        Stream<String> more = Arrays.stream(parts)
                .flatMap(part -> part instanceof List<?> several ? several.stream() : Stream.of(part))
                .map(Object::toString);
        return new Invocation(Stream.concat(words.stream(), more).toList(), environment);
    }

    public Invocation with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Invocation(words, Map.copyOf(more));
    }

    public ProcessBuilder in(Path folder) {
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        // No judge has the user's settings, and they show in the output: Java announces its options, and others add
        // colours.
        builder.environment().keySet().removeAll(JavaOptions.VARIABLES);
        builder.environment().keySet().removeIf(PERSONAL_SETTING.asMatchPredicate());
        // Windows spells PATH as "Path", and must not get both.
        builder.environment()
                .keySet()
                .removeIf(name ->
                        environment.containsKey(name.toUpperCase(Locale.ROOT)) && OperatingSystem.WINDOWS.isCurrent());
        builder.environment().putAll(environment);
        return builder;
    }
}
