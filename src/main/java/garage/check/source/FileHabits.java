package garage.check.source;

import garage.check.compile.SourceFile;
import garage.check.compile.SourcePaths;
import garage.check.compile.ToolText;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Probe;
import garage.check.trial.Run;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that a program uses, as its runs on the probes showed.
 *
 * @param inputs the names under which each run finds its input
 * @param answerFile the file that holds its answer, if standard output does not
 */
public record FileHabits(List<SourcePaths.Name> inputs, Optional<String> answerFile, List<Finding> notices) {
    public static final FileHabits NONE = new FileHabits(List.of(), Optional.empty(), List.of());

    /** How Python, Node.js and the JVM name a file that they did not find. */
    private static final String MISSING_FILE =
            "(?:No such file or directory: '|ENOENT.* open '|(?:FileNotFound|NoSuchFile)Exception: )(.+?)(?:'| \\(.*)?$";

    private static final Pattern ONLY_ANSWERS = Pattern.compile("\\s*+[-#0-9][-#0-9\\s]*+");
    private static final int MOST_COMPLAINTS = 3;

    /** One run on a probe. */
    private record Seen(Probe probe, Run run, Map<String, String> written) {
        boolean isUnderstood() {
            return probe.isUnderstoodIn(run.output())
                    || written.values().stream().anyMatch(probe::isUnderstoodIn);
        }

        /** Either standard output or a file may hold only debug text. */
        Optional<String> answerFile() {
            Predicate<String> isAnswer = text -> ONLY_ANSWERS.matcher(text).matches() && probe.isUnderstoodIn(text);
            return written.entrySet().stream()
                    .filter(file ->
                            run.output().isBlank() || (!isAnswer.test(run.output()) && isAnswer.test(file.getValue())))
                    .max(Map.Entry.comparingByValue(
                            Comparator.comparing(isAnswer::test).thenComparing(String::length)))
                    .map(Map.Entry::getKey);
        }

        List<Object> outcome() {
            return List.of(run.ending(), run.exitCode(), run.output(), run.errors(), written);
        }
    }

    public static FileHabits of(SourceProgram program, Duration timeLimit) throws IOException, InterruptedException {
        List<SourcePaths.Name> names = new ArrayList<>();
        List<Seen> seen = List.of();
        Duration limit = timeLimit;
        for (Duration next : Probe.timeLimits(timeLimit)) {
            limit = next;
            names.clear();
            seen = supplyUntilUnderstood(program, names, limit);
            if (names.isEmpty() || seen.stream().noneMatch(each -> each.run.ending() == Run.Ending.TIMED_OUT)) {
                break;
            }
        }
        List<SourcePaths.Name> read = new ArrayList<>();
        for (SourcePaths.Name name : List.copyOf(names)) {
            List<SourcePaths.Name> others =
                    names.stream().filter(other -> !other.equals(name)).toList();
            List<Seen> without =
                    observe(program, others, seen.stream().map(Seen::probe).toList(), limit);
            if (without.get(0).isUnderstood()) {
                names.remove(name);
                seen = without;
            } else if (seen.get(0).isUnderstood()
                    || (differ(seen, without)
                            && !differ(seen, observe(program, names, List.of(Probe.values()), limit)))) {
                read.add(name);
            }
        }
        Optional<String> answerFile =
                seen.stream().flatMap(each -> each.answerFile().stream()).findFirst();
        return new FileHabits(List.copyOf(names), answerFile, notices(program.source(), read, answerFile, seen));
    }

    /** A program that needs no file gets none. A name that it puts together as it runs shows only in its complaint. */
    private static List<Seen> supplyUntilUnderstood(SourceProgram program, List<SourcePaths.Name> names, Duration limit)
            throws IOException, InterruptedException {
        SourcePaths paths = program.source().paths;
        List<Seen> seen = observe(program, names, List.of(Probe.values()), limit);
        for (int round = 0; round <= MOST_COMPLAINTS && !seen.get(0).isUnderstood(); round++) {
            String errors = seen.get(0).run.errors();
            int line = program.language().lineIn(errors, program.build()).orElse(0);
            int before = names.size();
            Stream.concat(
                            paths.candidates().stream(),
                            ToolText.find(MISSING_FILE, errors).map(missing -> paths.nameOf(missing, line)).stream())
                    .filter(name -> names.stream().noneMatch(known -> isSame(known.supplied(), name.supplied())))
                    .forEachOrdered(names::add);
            if (names.size() == before) {
                break;
            }
            seen = observe(program, names, List.of(Probe.values()), limit);
        }
        return seen;
    }

    /** The one run that understood its probe, or else all of them. */
    private static List<Seen> observe(
            SourceProgram program, List<SourcePaths.Name> names, List<Probe> probes, Duration limit)
            throws IOException, InterruptedException {
        List<Seen> all = new ArrayList<>();
        for (Probe probe : probes) {
            try (RunFolder folder = program.folderWith(names, probe.trial.input())) {
                Run run = program.runIn(
                        folder, program.build().command().in(folder.path), probe.trial.input(), () -> limit);
                Seen seen = new Seen(probe, run, folder.written());
                if (seen.isUnderstood()) {
                    return List.of(seen);
                }
                all.add(seen);
            }
        }
        return all;
    }

    private static boolean differ(List<Seen> some, List<Seen> others) {
        return !some.stream()
                .map(Seen::outcome)
                .toList()
                .equals(others.stream().map(Seen::outcome).toList());
    }

    private static boolean isSame(String name, String other) {
        return new File(name.replaceFirst("^\\./", "")).equals(new File(other.replaceFirst("^\\./", "")));
    }

    private static List<Finding> notices(
            SourceFile source, List<SourcePaths.Name> read, Optional<String> answerFile, List<Seen> seen) {
        // A file that it writes was needed only for its folder. Some judges do provide ./dev/stdin.
        Stream<Finding> reads = read.stream()
                .filter(name -> seen.stream()
                        .flatMap(each -> each.written.keySet().stream())
                        .noneMatch(file -> isSame(file, name.supplied())))
                .filter(name -> !name.written().endsWith("dev/stdin"))
                .map(name -> notice(
                        source, name, "reads \"%s\", so it is given each test under that name", "read standard input"));
        Stream<Finding> writes = answerFile.stream()
                .map(file -> notice(
                        source,
                        source.paths.nameOf(file, 0),
                        "writes \"%s\", so that is taken as its output",
                        "print to standard output"));
        return Stream.concat(reads, writes).toList();
    }

    private static Finding notice(SourceFile source, SourcePaths.Name name, String habit, String remedy) {
        return source.at(
                name.line(),
                "your program " + habit.formatted(Excerpt.firstLines(name.written(), 1)) + "; for most judges, "
                        + remedy + " instead");
    }
}
